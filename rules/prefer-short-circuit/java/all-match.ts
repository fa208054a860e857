import { holdsForAll, type Questions } from "#analysis/lists";
import { contains } from "#analysis/syntax";
import type { JavaFile, JavaNode } from "#java/syntax";
import { not } from "#rewrite";
import { unlessComparedAtOnce } from "../all-match.ts";
import { renamed } from "../renamed-call.ts";
import { replacingTests, type Shortcut } from "./shortcut.ts";
import { keepsSize, type TerminatedStream } from "./terminated-stream.ts";

/** `xs.stream().filter(p).count() == xs.size()` */
export function allMatch(
  file: JavaFile,
  pipeline: TerminatedStream,
  { holder, asked }: Questions<JavaNode>,
): Shortcut | undefined {
  const { stages, stream, terminal, isSet } = pipeline;
  const [test, ...others] = asked;
  const filter = stages.at(-1);
  if (test?.kind !== "size" || others.length > 0 || isSet || !stream.collection) return undefined;
  if (filter?.name !== "filter" || !contains(terminal.node, stream.collection) || !stages.slice(0, -1).every(keepsSize))
    return undefined;
  const holds = holdsForAll(file, test, stream.collection);
  if (holds === undefined) return undefined;
  const all = renamed(file, filter, "allMatch");
  const asPresence = { ...test, operator: holds ? ">" : "==", bound: 0 } as const;
  const edits = replacingTests(file, holder, [asPresence], (wanted) => (wanted ? all : not(all)), "allMatch");
  return { call: "allMatch()", edits, caveats: [unlessComparedAtOnce(file, holder)] };
}

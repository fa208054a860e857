import { holdsForAny, type SizeTest } from "#analysis/lists";
import { fromName, type Variable } from "#analysis/syntax";
import { effectsOfSteps, unlessProven, yieldsNoNull } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { fitInto, redeclare } from "#java/write";
import {
  type Caveats,
  type Code,
  type Edit,
  not,
  presenceNameFor,
  primary,
  replace,
  suggestOnly,
  unlessPure,
} from "#rewrite";
import type { Finding } from "#rule";
import { isMeantToRun } from "../meant-to-run.ts";
import type { MessageId } from "../messages.ts";
import { hasPlainSource, type TerminatedStream } from "./terminated-stream.ts";

/** A quicker way to the same answer. */
export interface Shortcut {
  readonly call: string;
  readonly messageId?: MessageId;
  readonly edits: readonly Edit[] | undefined;
  readonly caveats: Caveats;
}

export function findingFor(
  file: JavaFile,
  pipeline: TerminatedStream,
  shortcut: Shortcut,
): Finding<MessageId> | undefined {
  const { stream, stages, terminal } = pipeline;
  const { call, edits, messageId = "runsOn" } = shortcut;
  const skipsWork = !terminal.name.startsWith("find");
  const effects = skipsWork ? effectsOfSteps(file, stages) : [];
  if (skipsWork && stages.some(({ name }) => name === "peek")) return undefined;
  const callbacks = stages.flatMap(({ args }) => args);
  if (isMeantToRun(file, effects, callbacks)) return undefined;
  const caveats = [
    unlessProven(stream),
    unlessPure(effects, "the pipeline"),
    skipsWork && !hasPlainSource(file, pipeline) && suggestOnly("The source is then not read to its end."),
    refusesNull(file, terminal) && !yieldsNoNull(file, stages) && suggestOnly("A null element may then go unnoticed."),
    ...shortcut.caveats,
  ];
  return {
    at: fromName(terminal),
    messageId,
    data: { call, written: terminal.name },
    rewrites: [edits && { label: `Use \`${call}\`.`, edits, caveats }],
  };
}

function refusesNull(file: JavaFile, { args: [collector] }: JavaCall): boolean {
  return /^to(?:Unmodifiable|Immutable)/.test((collector && file.callOf(collector)?.name) ?? "");
}

/** Puts the answer in the place of each test. A variable that held the result holds the answer. */
export function replacingTests(
  file: JavaFile,
  holder: Variable<JavaNode> | undefined,
  tests: readonly SizeTest<JavaNode>[],
  answer: (holdsForAny: boolean) => Code,
  name?: string,
): Edit[] | undefined {
  const put = (node: JavaNode, code: Code): Edit => replace(node, fitInto(file, node, code));
  if (!holder?.initializer) return tests.map((test) => put(test.node, answer(holdsForAny(test))));
  const declared = redeclare(file, holder, "boolean", [name ?? presenceNameFor(holder.name)]);
  if (!declared) return undefined;
  const flag = primary(declared.name);
  const uses = tests.map((test) => put(test.node, holdsForAny(test) ? flag : not(flag)));
  return [...declared.edits, put(holder.initializer, answer(true)), ...uses];
}

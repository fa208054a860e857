import { statementOpenedBy } from "#analysis/flow";
import { fromName } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import { type FirstMatch, firstMatchOf, onlyMatchEvidenceOf } from "#java/idioms";
import { importType, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { streamKindOf } from "#java/types";
import { freshName } from "#java/write";
import { type Edit, insertLinesBefore, linesAt, replace, suggestOnly } from "#rewrite";
import type { Context, Finding } from "#rule";
import { messageFor } from "../first-match.ts";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { MORE_COLLECTORS } from "./guava.ts";

/** `filter(p).findFirst().get()`, or a collected list that is read at 0. */
export function* firstMatch(
  file: JavaFile,
  terminal: JavaCall,
  { options }: Context<Options>,
): Generator<Finding<MessageId>> {
  const match = firstMatchOf(file, terminal);
  if (!match || !terminal.receiver) return;
  const evidence = onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...options.identityKeys]);
  if (!evidence && !options.reportAll) return;
  const { remedy, edits } = remedyFor(file, match, terminal.receiver);
  const caveats = [suggestOnly("It throws when there are several.")];
  yield {
    at: fromName(terminal),
    ...messageFor(evidence, remedy, options),
    rewrites: [edits && { label: "Take the only match.", edits, caveats }],
  };
}

function remedyFor(file: JavaFile, match: FirstMatch, stream: JavaNode): { remedy: string; edits: Edit[] | undefined } {
  const { terminal, taken } = match;
  const isHeldList = !terminal.name.startsWith("find") && taken.receiver !== terminal.node;
  if (isHeldList) return { remedy: "a check of `size()`", edits: checkingSize(file, match) };
  if (file.libraries.includes("guava") && streamKindOf(file, stream)?.kind === "object")
    return { remedy: "`MoreCollectors`", edits: withGuava(file, match) };
  return { remedy: "a `reduce()` that throws", edits: withReduce(file, match) };
}

function withGuava(file: JavaFile, { terminal, taken }: FirstMatch): Edit[] {
  const { name, edits } = importType(file, MORE_COLLECTORS);
  // The user's own exception for no match stays.
  const isPlain = taken.receiver === terminal.node && (taken.name !== "orElseThrow" || taken.args.length === 0);
  return [
    ...edits,
    replace(
      fromName(terminal, isPlain ? taken.node : terminal.node),
      `collect(${name}.${isPlain ? "onlyElement" : "toOptional"}())`,
    ),
  ];
}

function withReduce(file: JavaFile, { terminal, taken }: FirstMatch): Edit[] {
  const names = [freshName(file, taken.node, "a", "first"), freshName(file, taken.node, "b", "second")];
  const isFind = terminal.name.startsWith("find");
  const lines = [
    `reduce((${names.join(", ")}) -> {`,
    '\tthrow new IllegalStateException("Expected exactly one match, found several");',
    isFind ? "})" : "}).get()",
  ];
  return [
    replace(fromName(terminal, isFind ? terminal.node : taken.node), linesAt(file.text, terminal.nameRange[0], lines)),
  ];
}

function checkingSize(file: JavaFile, { taken }: FirstMatch): Edit[] | undefined {
  const statement = statementOpenedBy(file, taken.node);
  const size = `${taken.receiver?.text}.size()`;
  const lines = [
    `if (${size} != 1) {`,
    `\tthrow new IllegalStateException("Expected exactly one match, found " + ${size});`,
    "}",
  ];
  return statement && [insertLinesBefore(file.text, statement, lines)];
}

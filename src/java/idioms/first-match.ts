/** The first element of a filtered stream, where the code takes for granted that there is one. */

import { presenceTestOf, throwsIfMissing } from "#analysis/flow";
import { type AssumedMatch, type Evidence, evidenceOf, lookupsBy } from "#analysis/lists";
import { callOn, isConstant, listReadAtZero, userOf, usesOfValue } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import { type JavaCall, type JavaFile, type JavaNode, valueOf } from "#java/syntax";
import { isSubtype, streamKindOf, typeOf } from "#java/types";
import { collectsToList, streamEndingAt } from "./streams.ts";

export interface FirstMatch extends AssumedMatch<JavaNode> {
  /** `findFirst()`, `findAny()`, or the call that collects a list. */
  readonly terminal: JavaCall;
  /** `get()`, `orElseThrow(…)` or a checked `orElse(null)` on the optional, or `get(0)` on the list. */
  readonly taken: JavaCall;
  /** The code throws an error of its own when there is none: by `orElseThrow(…)`, or in a test of the result. */
  readonly ownError: "supplier" | "test" | undefined;
}

export function firstMatchOf(file: JavaFile, terminal: JavaCall): FirstMatch | undefined {
  const isFind = file.library.is(terminal, "finds");
  if (!isFind && !collectsToList(file, terminal)) return undefined;
  const isTested = isTestedFor(file, terminal.node);
  const [use, ...otherUses] = usesOfValue(file, terminal.node).slice(isTested ? 1 : 0);
  // A list that is read again may well be asked for its size.
  const isOnlyRead = otherUses.every(
    (other) => isTested && callOn(file, other)?.node.text === (use && callOn(file, use)?.node.text),
  );
  let taken = use && isOnlyRead ? callOn(file, use) : undefined;
  while (isFind && taken?.name === "map") taken = callOn(file, taken.node);
  if (!taken || presenceTestOf(file, userOf(file, taken.node) ?? taken.node)) return undefined;
  const isNullTested =
    taken.name === "orElse" && isConstant(file, taken.args[0], null) && isTestedFor(file, taken.node);
  const isTaken = isFind ? isNullTested || file.library.is(taken, "unwraps") : listReadAtZero(file, taken.node);
  // StreamEx and jOOλ take the test in `findFirst` itself.
  const ownTests = isFind ? terminal.args : [];
  const end = ownTests.length > 0 ? terminal.receiver : terminal.node;
  const stream = isTaken && end ? streamEndingAt(file, end) : undefined;
  if (!stream || (end !== terminal.node && !isLibraryStreamOfObjects(file, end))) return undefined;
  const source = stream.collection ?? stream.source;
  const origin = valueOf(file, source);
  const earlier = streamEndingAt(file, origin)?.steps.map(({ name }) => name) ?? [];
  const kind = isSubtype(file, typeOf(file, source), "java.util.Set") ? ["Set"] : [];
  const opener = file.callOf(stream.source);
  const made = [origin, opener?.args[0]].flatMap((node) => (node && file.callOf(node)?.name) || []);
  // After `flatMap`, or a cut, the filters before it say nothing of what is left.
  const stages = stream.steps.slice(
    stream.steps.findLastIndex(({ name }) => name === "limit" || file.library.is(name, "expands")) + 1,
  );
  const predicates = [...stages.flatMap(({ name, args }) => (name === "filter" ? args : [])), ...ownTests];
  return {
    terminal,
    taken,
    source,
    steps: [...kind, ...made, ...earlier, ...stream.steps.map(({ name }) => name)],
    predicates,
    lookups: lookupsBy(file, predicates),
    ownError: isTested || isNullTested ? "test" : isFind && taken.args.length > 0 ? "supplier" : undefined,
    names: namesGivenTo(file, taken.node),
  };
}

/** What shows that exactly one match is meant. With the default keys, such a search belongs to `prefer-only-element`. */
export function onlyMatchEvidenceOf(
  file: JavaFile,
  match: FirstMatch,
  identityKeys = IDENTITY_KEYS,
): Evidence<JavaNode> | undefined {
  return match.steps.includes("limit") ? undefined : evidenceOf(file, match, identityKeys);
}

function isLibraryStreamOfObjects(file: JavaFile, node: JavaNode | undefined): boolean {
  const stream = node && streamKindOf(file, node);
  return stream?.kind === "object" && !!stream.library;
}

function isTestedFor(file: JavaFile, result: JavaNode): boolean {
  const holder = file.variableInitializedBy(result);
  return !!holder && throwsIfMissing(file, holder);
}

function namesGivenTo(file: JavaFile, value: JavaNode): string[] {
  const holder = file.variableInitializedBy(value);
  const isReturned = [value, ...(holder?.reads ?? [])].some((use) => userOf(file, use)?.type === "return_statement");
  const user = userOf(file, value);
  const target = user?.type === "assignment_expression" ? user.field("left")?.text : holder?.name;
  return [target ?? "", (isReturned && file.functionOf(value)?.field("name")?.text) || ""];
}

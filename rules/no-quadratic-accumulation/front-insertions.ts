/** Insertions at the front of one result, again and again. */

import { factsAt } from "#analysis/flow";
import type { Repetition } from "#analysis/loops";
import {
  type Call,
  callGiven,
  callOn,
  contains,
  type Located,
  lyingIn,
  type Reader,
  userOf,
  variableOf,
} from "#analysis/syntax";
import { firstUsingLoopOf, growthAround, type GrowthLanguage, runsWithin, usesIn } from "./growth.ts";

export interface FrontInsertions<N> {
  readonly result: N;
  readonly repetition: Repetition<N>;
  readonly calls: [Call<N>, ...Call<N>[]];
}

/** Groups the calls by their result and loop, since one rewrite must change them all. */
export function frontInsertionsAmong<N extends Located>(
  language: GrowthLanguage<N>,
  calls: readonly Call<N>[],
): FrontInsertions<N>[] {
  const { reader } = language;
  const groups = new Map<N, FrontInsertions<N>[]>();
  for (const call of calls.toSorted((a, b) => a.nameRange[0] - b.nameRange[0])) {
    const result = call.receiver;
    const repetition = result && growthAround(language, call.node, result);
    if (!result || !repetition) continue;
    const inLoop = groups.get(repetition.scope) ?? [];
    groups.set(repetition.scope, inLoop);
    const group = inLoop.find((other) => reader.same(other.result, result));
    if (group) group.calls.push(call);
    else inLoop.push({ result, repetition, calls: [call] });
  }
  return [...groups.values()].flat().filter((group) => !movesFewToFront(reader, group));
}

/** Under a test, and into a list that is filled in other ways, insertion at the front picks out the exceptions. */
function movesFewToFront<N extends Located>(
  reader: Reader<N>,
  { result, repetition, calls }: FrontInsertions<N>,
): boolean {
  const isConditional = ({ node }: Call<N>): boolean =>
    factsAt(reader, node).some(({ test }) => contains(repetition.body, test));
  if (!calls.every(isConditional)) return false;
  const isAppendedTo = usesIn(reader, result, repetition.scope).some((use) => {
    const call = callOn(reader, use);
    return !!call && reader.library.is(call, "appends") && !calls.some(({ node }) => node === call.node);
  });
  return isAppendedTo || variableOf(reader, result)?.kind !== "local";
}

/** The loop's statement, where nothing can see the order of the result until it ends. */
export function unobservedLoopOf<N extends Located>(
  reader: Reader<N>,
  { result, repetition, calls }: FrontInsertions<N>,
  { maySeeSize }: { maySeeSize: boolean },
): N | undefined {
  const variable = variableOf(reader, result);
  const statement = variable && firstUsingLoopOf(reader, variable, repetition);
  if (!statement || !calls.every(({ node }) => isDiscarded(reader, node) && runsWithin(reader, node, statement)))
    return undefined;
  const isHarmless = (read: N): boolean =>
    calls.some(({ receiver }) => receiver && reader.unwrap(receiver) === read) ||
    (maySeeSize && /^(?:size|is-empty)$/.test(reader.expressionOf(userOf(reader, read) ?? read).kind));
  const isUntouched = lyingIn(variable.writes, statement).length === 0;
  return isUntouched && lyingIn(variable.reads, statement).every(isHarmless) ? statement : undefined;
}

export function isDiscarded<N extends Located>(reader: Reader<N>, call: N): boolean {
  const parent = reader.parentOf(call) ?? call;
  return reader.statementOf(parent).kind === "expression" || !!callGiven(reader, parent)?.name.startsWith("forEach");
}

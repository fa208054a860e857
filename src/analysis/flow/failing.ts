/** Whether a call in a guard's branch can be what stops the code, where no `return` or `throw` does. */

import {
  type Call,
  type Located,
  placeOf,
  type Reader,
  rootOf,
  statementsOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { alwaysThrows, factsFrom } from "./facts.ts";
import { missingBy } from "./presence.ts";

export function isLogging<N extends Located>(reader: Reader<N>, { node }: Call<N>): boolean {
  return says(reader.textOf(node), "logs");
}

/** A statement that calls a function of another file may throw. A callback or a local object is taken not to. */
export function mayFail<N extends Located>(reader: Reader<N>, call: Call<N>): boolean {
  if (alwaysThrows(reader, call)) return true;
  const parent = reader.parentOf(call.node);
  if (!parent || reader.statementOf(parent).kind !== "expression" || isLogging(reader, call)) return false;
  let start = call;
  for (let inner: Call<N> | undefined = call; inner; inner = inner.receiver && reader.callOf(inner.receiver))
    start = inner;
  const owner = start.receiver ?? reader.childrenOf(start.node)[0];
  const root = owner && rootOf(reader, owner);
  return !root || root.kind === "shared";
}

/** `const user = …; if (!user) throw …;` */
export function throwsIfMissing<N extends Located>(reader: Reader<N>, holder: Variable<N>): boolean {
  const [read] = holder.reads;
  const place = read && holder.writes.length === 0 ? placeOf(reader, read) : undefined;
  const guard =
    place && holder.statement && place.siblings.includes(holder.statement) && reader.statementOf(place.statement);
  if (!guard || guard.kind !== "if") return false;
  const [fact, ...others] = factsFrom(reader, guard.test, true);
  const last = statementsOf(reader, guard.then).at(-1);
  const throws = !!last && reader.statementOf(last).kind === "throw";
  if (!throws || !fact || others.length > 0) return false;
  const test = reader.expressionOf(fact.test);
  const isEmpty = test.kind === "element-guard" && test.whenFilled !== fact.holds;
  return variableOf(reader, isEmpty ? test.list : missingBy(reader, fact)) === holder;
}

/** Whether a loop's test picks out one element, so that a second match is not expected. */

import { type Fact, factsFrom } from "#analysis/flow";
import { lookupsAmong } from "#analysis/lists";
import type { Predicate, Walk } from "#analysis/loops";
import { contains, type Located, type Reader, subtreeOf, variableOf } from "#analysis/syntax";

/** By a `key`, as in `x.id === id`, or by the `range` that holds a value, as in `x.start <= at && at < x.end`. */
export function lookupKindOf<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  predicate: Predicate<N>,
): "key" | "range" | undefined {
  const facts = factsOf(reader, predicate);
  if (facts.some((fact) => testsKey(reader, walk, fact))) return "key";
  const bounded = facts.flatMap(({ test }) => {
    const view = reader.expressionOf(test);
    const sides = view.kind === "compare" && /[<>]/.test(view.operator) ? [view.left, view.right] : [];
    const outer = sides.filter((side) => !readsElement(reader, walk, side));
    return outer.length === 1 ? outer.filter((side) => reader.expressionOf(side).kind !== "constant") : [];
  });
  return bounded.length === 2 && reader.same(bounded[0]!, bounded[1]!) ? "range" : undefined;
}

function factsOf<N extends Located>(reader: Reader<N>, predicate: Predicate<N>): Fact<N>[] {
  if (predicate.kind === "test") return factsFrom(reader, predicate.test, predicate.holds);
  return predicate.kind === "and" ? predicate.parts.flatMap((part) => factsOf(reader, part)) : [];
}

/** Something of the element equals a value from outside, which is no mere kind such as `Kind.FIELD`. */
function testsKey<N extends Located>(reader: Reader<N>, walk: Walk<N>, fact: Fact<N>): boolean {
  const view = reader.expressionOf(fact.test);
  if (view.kind === "or" && fact.holds)
    return [view.left, view.right].every((test) => testsKey(reader, walk, { test, holds: true }));
  return lookupsAmong(reader, [fact], walk.node, () => undefined).some(({ value }) => {
    const sought = reader.expressionOf(value);
    const isKind = /^[A-Z]\w*\.[A-Z]\w*$/.test(reader.textOf(value));
    return !isKind && (sought.kind !== "constant" || typeof sought.value === "string");
  });
}

function readsElement<N extends Located>(reader: Reader<N>, walk: Walk<N>, node: N): boolean {
  return [...subtreeOf(reader, node)].some((part) => {
    const variable = variableOf(reader, part);
    return !!variable && contains(walk.node, variable.declarator);
  });
}

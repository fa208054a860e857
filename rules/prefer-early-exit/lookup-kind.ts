/** Whether a loop's test picks out one element, so that a second match is not expected. */

import type { Fact } from "#analysis/flow";
import { lastNameOf, lookupsAmong } from "#analysis/lists";
import { factsOfMatch, type Predicate, type Walk } from "#analysis/loops";
import { contains, type Located, type Reader, subtreeOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

/** By a `key`, as in `x.id === id`, by a `role`, as in `x.isDefault()`, or by the `range` that holds a value. */
export function lookupKindOf<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  predicate: Predicate<N>,
): "key" | "role" | "range" | undefined {
  const facts = factsOfMatch(reader, predicate);
  if (facts.some((fact) => testsKey(reader, walk, fact))) return "key";
  if (facts.some(({ test, holds }) => holds && says(lastNameOf(reader, test), "held-by-one"))) return "role";
  const bounded = facts.flatMap(({ test }) => {
    const view = reader.expressionOf(test);
    const sides = view.kind === "compare" && /[<>]/.test(view.operator) ? [view.left, view.right] : [];
    const outer = sides.filter((side) => !readsElement(reader, walk, side));
    return outer.length === 1 ? outer.filter((side) => reader.expressionOf(side).kind !== "constant") : [];
  });
  return bounded.length === 2 && reader.same(bounded[0]!, bounded[1]!) ? "range" : undefined;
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

/** Whether the node reads something that the loop declares. */
export function readsElement<N extends Located>(reader: Reader<N>, walk: Walk<N>, node: N): boolean {
  return [...subtreeOf(reader, node)].some((part) => {
    const variable = variableOf(reader, part);
    return !!variable && contains(walk.node, variable.declarator);
  });
}

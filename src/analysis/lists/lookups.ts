/** A search by equality, taken apart: which key of the element is compared with which value. */

import { type Fact, factsFrom } from "#analysis/flow";
import { contains, isConstant, type Located, type Reader, subtreeOf, variableOf } from "#analysis/syntax";
import { says, wordsOf } from "#analysis/vocabulary";
import { formsOf } from "./list-forms.ts";
import { ingredientsOf } from "./origins.ts";

export interface Lookup<N> {
  readonly key: N;
  readonly value: N;
  /** The properties that lead from the element to the key: none for the element itself, `undefined` for any other key. */
  readonly path: readonly string[] | undefined;
}

/** The property that a name takes from a destructured parameter. */
export type KeyOfBinding<N> = (node: N, parameter: N) => string | undefined;

export function lookupsBy<N extends Located>(
  reader: Reader<N>,
  predicates: readonly N[],
  keyOfBinding: KeyOfBinding<N> = () => undefined,
): Lookup<N>[] {
  return predicates.flatMap((predicate) => {
    const { result, parameters: [parameter] = [] } = reader.callbackOf(predicate) ?? {};
    if (!result || !parameter) return [];
    return lookupsAmong(reader, factsFrom(reader, result, true), parameter.node, (node) => {
      const key = keyOfBinding(node, parameter.node);
      if (key !== undefined) return [key];
      return parameter.variable && variableOf(reader, node) === parameter.variable ? [] : undefined;
    });
  });
}

/** `scope` declares the element. `startOf` gives the path of a node that is the element, or a name for a part of it. */
export function lookupsAmong<N extends Located>(
  reader: Reader<N>,
  facts: readonly Fact<N>[],
  scope: N,
  startOf: (node: N) => string[] | undefined,
): Lookup<N>[] {
  const readsElement = (side: N): boolean =>
    [...subtreeOf(reader, side)].some((part) => {
      const variable = variableOf(reader, part);
      return !!variable && contains(scope, variable.declarator);
    });
  const pathOf = (node: N): string[] | undefined => {
    const { name, receiver, args = [] } = reader.callOf(node) ?? {};
    const converted =
      says(name, "normalizes-text") || says(name, "unboxes") ? receiver : name === "String" ? args[0] : undefined;
    const start = startOf(node);
    if (start || converted) return start ?? (converted && pathOf(converted));
    const member = reader.expressionOf(node);
    const before = member.kind === "member" ? pathOf(member.of) : undefined;
    return before && member.kind === "member" ? [...before, member.name] : undefined;
  };
  return facts.flatMap((fact) => {
    const sides = sidesOfEquality(reader, fact) ?? [];
    const [key, value] = [sides.find(readsElement), sides.find((side) => !readsElement(side))];
    return key && value ? [{ key, value, path: pathOf(key) }] : [];
  });
}

/** `a === b`, `a.equals(b)`, `a.compareTo(b) == 0`, `idsAreEqual(a, b)` */
function sidesOfEquality<N extends Located>(reader: Reader<N>, { test, holds }: Fact<N>): N[] | undefined {
  const operandsOf = (node: N, meaning: "tests-equality" | "compares"): N[] | undefined => {
    const { name, receiver, args = [] } = reader.callOf(node) ?? {};
    const operands = args.length === 1 && receiver ? [receiver, ...args] : [...args];
    return says(name, meaning) && operands.length === 2 ? operands : undefined;
  };
  const view = reader.expressionOf(test);
  if (view.kind !== "compare") return holds ? operandsOf(test, "tests-equality") : undefined;
  if (view.operator !== (holds ? "==" : "!=")) return undefined;
  return (isConstant(reader, view.right, 0) && operandsOf(view.left, "compares")) || [view.left, view.right];
}

/** `for (const name of new Set(pets.map((pet) => pet.name))) pets.find((pet) => pet.name === name)` cannot miss. */
export function isTakenFromList<N extends Located>(reader: Reader<N>, { value, path }: Lookup<N>, list: N): boolean {
  const parts = ingredientsOf(reader, value);
  const forms = [...formsOf(reader, list)];
  const isList = (part: N): boolean =>
    forms.some((form) => reader.textOf(form) === reader.textOf(part) && reader.same(form, part));
  const key = wordsOf(path?.at(-1) ?? "").join("");
  const readsKey = (part: N): boolean =>
    /(?:\.|::)(?:get(?=[A-Z]))?(\w+)(?:\(\))?$/.exec(reader.textOf(part).slice(-80))?.[1]?.toLowerCase() === key;
  return parts.some(isList) && (key === "" || parts.some(readsKey));
}

/** What the elements of a counterexample have to be like. */

import { says } from "#analysis/vocabulary";
import type { Counterexample } from "./laws.ts";
import type { Key, Value } from "./term.ts";

function differs({ seen }: Counterexample, key: Key): boolean {
  return new Set(seen.get(key)?.values()).size > 1;
}

/** The two elements agree in all that the comparator looks at. Names that differ only in case agree in lower case. */
export function needsTie(counterexample: Counterexample): boolean {
  const keys = [...counterexample.seen.keys()].filter((key) => {
    const { isCompared, isTested, constants, children } = counterexample.domains.get(key)!.usage;
    return isCompared || isTested || constants.size > 0 || children.size === 0;
  });
  const named = keys.filter(({ name }) => name !== undefined);
  return (
    counterexample.law === "swap" && !(named.length > 0 ? named : keys).some((key) => differs(counterexample, key))
  );
}

/** One `return 1` for the pairs that cannot be compared is a way to say "leave these as they are". */
export function leavesInPlace({ law, answers, seen, domains }: Counterexample): boolean {
  const [forth, back] = answers;
  if (law !== "swap" || forth?.outcome !== back?.outcome || !answers.every(({ sign }) => sign > 0)) return false;
  const areApart = (values: Iterable<Value>): boolean => new Set([...values].filter(Boolean)).size > 1;
  return ![...seen].some(([key, values]) => domains.get(key)?.usage.isCompared && areApart(values.values()));
}

export function needsNullElements({ seen }: Counterexample): boolean {
  return [...seen].some(([{ name }, values]) => name === undefined && [...values.values()].includes(null));
}

/** Two keys lie further apart than an `int` can hold. */
export function needsHugeKeys({ seen, answers }: Counterexample): boolean {
  const values = [...seen.values()].flatMap((byElement) => [...byElement.values()]);
  return (
    answers.some(({ hasLostDifference }) => hasLostDifference) &&
    values.some((value) => typeof value === "number" && Math.abs(value) >= 2 ** 31)
  );
}

/** The elements differ in a flag, in a named value, or in whether they have a key at all. */
export function needsTwoKinds(counterexample: Counterexample): boolean {
  return [...counterexample.seen].some(([key, values]) => {
    const { isCompared, constants, bounds } = counterexample.domains.get(key)!.usage;
    const isSpecial = [...values.values()].some((value) => typeof value === "boolean" || constants.has(value));
    return differs(counterexample, key) && (!isCompared || isSpecial || bounds.size > 0);
  });
}

const MOST_TIED_KEYS = 3;

/** Both elements are of a sort that the code singles out, such as the default one, or they agree in very many keys. */
export function needsRarePair(counterexample: Counterexample): boolean {
  const keys = [...counterexample.seen];
  const isTie = needsTie(counterexample);
  const areSingledOut = keys.some(([{ name = "" }, byElement]) => {
    const areAll = (test: (value: Value) => boolean): boolean =>
      byElement.size > 1 && [...byElement.values()].every(test);
    if (areAll((value) => value === true)) return true;
    return (
      ((isTie || name === "" || says(name, "names-one")) && areAll((value) => typeof value === "symbol")) ||
      (isTie && areAll((value) => value === null))
    );
  });
  return counterexample.law === "swap" && (areSingledOut || (isTie && keys.length > MOST_TIED_KEYS));
}

/** The order is sound unless an element lacks a key, which a test for it does not show to happen. */
export function needsMissingKey({ law, seen, domains }: Counterexample): boolean {
  const isMissing = (key: Key, value: Value): boolean => {
    const { isTested, isCompared, children } = domains.get(key)!.usage;
    const isUsed = isCompared || children.size > 0;
    return value === null || value === undefined || (!value && isTested && isUsed && (value !== false || !isCompared));
  };
  return (
    law === "chain" && [...seen].some(([key, values]) => [...values.values()].some((each) => isMissing(key, each)))
  );
}

/** The order that a broken comparator was meant to give, where its answers leave no doubt. */

import { contains, type Located } from "#analysis/syntax";
import type { Diagnosis } from "./check.ts";
import { Evaluation, ifDecided, numberOf } from "./evaluate.ts";
import { opposedIn } from "./hidden-links.ts";
import type { Site } from "./lowering.ts";
import { EQUALITIES, isOfOneArgument, isOperation, partsOf, Sides, type Term, type Value } from "./term.ts";

/** One thing to sort by. */
export interface Criterion<N> {
  readonly key: Term;
  /** Where the two arguments' keys are set in order. A flag, which is only tested, has no such place. */
  readonly site: Site<N> | undefined;
  readonly isDescending: boolean;
}

const MOST_CRITERIA = 4;

/** The keys that the comparator compares in turn. */
export function intendedOrderOf<N extends Located>({
  result,
  sites,
  comparator,
}: Diagnosis<N>): Criterion<N>[] | undefined {
  const keys = keysOf(result);
  if (keys.length === 0 || keys.length > MOST_CRITERIA) return undefined;
  const ownSites = sites.filter(
    ({ node, term }) => contains(comparator.callback.body, node) && !isOperation(term, EQUALITIES),
  );
  const siteOf = (key: Term): Site<N> | undefined =>
    ownSites.find(({ term }) => opposedIn(term)?.every(({ id }) => id === key.id));
  const isFlag = (key: Term): boolean => key.kind === "read" && isOnlyTested(result, key);
  if (!keys.every((key) => (siteOf(key) ? isOnlyCompared(result, key) : isFlag(key)))) return undefined;
  if (keys.some((key) => guardsAnother(key, keys)) || hasTolerance(result)) return undefined;
  const criteria = keys.map((key, index) => {
    const leanings = tailsOf(keys.length - index - 1).map((tail) =>
      leaningOf(result, keys, [...Array<number>(index).fill(0), -1, ...tail], (term) => !siteOf(term)),
    );
    const [alone] = leanings;
    const isPlain = !!alone && leanings.every((leaning) => leaning === alone || leaning === 0);
    return isPlain ? { key, site: siteOf(key), isDescending: alone > 0 } : undefined;
  });
  return criteria.every((criterion) => !!criterion) ? criteria : undefined;
}

/** What is compared, and the other reads of one argument. */
function keysOf(result: Term): Term[] {
  const compared = new Set(partsOf(result).flatMap((part) => opposedIn(part) ?? []));
  const isKey = (term: Term): boolean => compared.has(term) || term.kind === "read";
  const keys = partsOf(result, (term) => (isKey(term) ? [] : term.operands)).filter(isKey);
  return keys.filter((key, index) => keys.findIndex(({ id }) => id === key.id) === index);
}

function usersOf(result: Term, key: Term): Term[] {
  return partsOf(result).filter(({ kind, operands }) => kind !== "read" && operands.some(({ id }) => id === key.id));
}

/** A key that is also tested, as for null, has values that a plain comparison would not treat as the author did. */
function isOnlyCompared(result: Term, key: Term): boolean {
  return usersOf(result, key).every((user) => opposedIn(user));
}

/** In `a.owner ? a.owner.name : …` the first key makes it safe to read the second. */
function guardsAnother(key: Term, keys: readonly Term[]): boolean {
  const readsFromKey = (part: Term): boolean => part.operands.some(({ id }) => id === key.id);
  const isTextTest = (other: Term): boolean =>
    other.kind === "read" && !!other.key.textFunction && other.type === "boolean";
  return keys.some((other) => !isTextTest(other) && partsOf(other).some(readsFromKey));
}

/** Near values were meant to tie, which no comparator can do. */
function hasTolerance(result: Term): boolean {
  return partsOf(result).some((part) => part.sides === Sides.both && isOperation(part, ["abs", "quotient"]));
}

function isOnlyTested(result: Term, key: Term): boolean {
  const users = usersOf(result, key);
  const tests = users.filter((user) => isOperation(user, ["choice", "and", "or", "not"]));
  return isOfOneArgument(key) && tests.length > 0 && users.every((user) => tests.includes(user) || opposedIn(user));
}

/** Every way in which so many later keys can lie, with ties throughout first. */
function tailsOf(count: number): number[][] {
  return count === 0 ? [[]] : tailsOf(count - 1).flatMap((tail) => [0, -1, 1].map((order) => [...tail, order]));
}

/** Which of two elements the comparator puts first, asked both ways round, when their keys lie in these orders. */
function leaningOf(
  result: Term,
  keys: readonly Term[],
  orders: readonly number[],
  isFlag: (key: Term) => boolean,
): number | undefined {
  const signOf = (direction: number): number => {
    const evaluation = new Evaluation((term): { value: Value } | undefined => {
      const index = isOfOneArgument(term) ? keys.findIndex(({ id }) => id === term.id) : -1;
      if (index < 0) return undefined;
      const isGreater = orders[index]! * direction * (term.sides === Sides.first ? 1 : -1) > 0;
      return { value: isFlag(term) ? isGreater : isGreater ? 2e6 : 1e6 };
    });
    return Math.sign(numberOf(evaluation.valueOf(result) ?? 0));
  };
  return ifDecided(() => Math.sign(signOf(1) - signOf(-1)));
}

/** Decides a formula by trying one value from each class that its tests of one subject can tell apart. */

import { type ComparedBy, compares, type Constant } from "#analysis/syntax";
import { type Domain, type Formula, type Test, testsIn, type Value } from "./formula.ts";

/** `undefined` where it depends on something else. */
type Truth = boolean | undefined;

/** A value that passes a comparison with a constant, or one that equals none of the constants. */
type Case = { value: Value; by: ComparedBy } | { isTruthy: boolean };

/** What the formula gives whatever the subject is, if that is always the same. */
export function outcomeOf<N>(formula: Formula<N>, subject: string, domainOf: () => Domain): Truth {
  const tests = testsIn(formula).filter((test) => test.subject === subject);
  const [first, ...others] = casesOf(tests, domainOf).map((given) => evaluate(formula, subject, given));
  return others.every((outcome) => outcome === first) ? first : undefined;
}

function casesOf<N>(tests: readonly Test<N>[], domainOf: () => Domain): Case[] {
  const comparisons = tests.flatMap(({ comparison }) => comparison ?? []);
  const literals = comparisons.flatMap(({ value }) => ("literal" in value ? [value.literal] : []));
  const testsTruth = comparisons.length < tests.length;
  const exactly = (literal: Constant): Case => ({ value: { literal }, by: "operator" });
  const named = [
    ...comparisons.filter(({ operator }) => !isOrder(operator)),
    ...(literals.some(isNullish) ? [null, undefined].map(exactly) : []),
  ];
  const bounds = literals.filter((literal) => typeof literal === "number");
  if (bounds.length === 0 || !comparisons.some(({ operator }) => isOrder(operator)))
    return [...named, { isTruthy: true }, ...(testsTruth ? [{ isTruthy: false }] : [])];
  const domain = domainOf();
  // `x < 0 || x >= 0` is a way to test for `NaN`. With two bounds, nobody means that.
  const mayMeanNaN = domain === "real" && new Set(bounds).size === 1;
  return [...named, ...[...pointsAround([...bounds, 0], domain), ...(mayMeanNaN ? [NaN] : [])].map(exactly)];
}

function pointsAround(bounds: readonly number[], domain: Domain): number[] {
  const sorted = bounds.toSorted((a, b) => a - b);
  if (domain === "real")
    return [
      -Infinity,
      ...sorted.flatMap((bound, i) => [bound, (bound + (sorted[i + 1] ?? bound * 2 + 1)) / 2]),
      Infinity,
    ];
  const points = sorted.flatMap((bound) => [Math.ceil(bound) - 1, Math.floor(bound), Math.floor(bound) + 1]);
  return domain === "count" ? points.filter((point) => point >= 0) : points;
}

function evaluate<N>(formula: Formula<N>, subject: string, given: Case): Truth {
  if (formula.kind === "test") return formula.subject === subject ? passes(given, formula) : undefined;
  if (formula.kind === "not") return opposite(evaluate(formula.part, subject, given));
  const decisive = formula.kind === "or";
  const outcomes = formula.parts.map((part) => evaluate(part, subject, given));
  if (outcomes.includes(decisive)) return decisive;
  return outcomes.includes(undefined) ? undefined : !decisive;
}

function passes<N>(given: Case, { comparison }: Test<N>): Truth {
  if (!comparison) {
    if ("isTruthy" in given) return given.isTruthy;
    return "literal" in given.value && given.by !== "loose" ? Boolean(given.value.literal) : undefined;
  }
  const { operator, value, by } = comparison;
  if (!isOrder(operator)) {
    const isEqual = "isTruthy" in given ? false : equals(given.value, given.by, value, by);
    return operator === "==" ? isEqual : opposite(isEqual);
  }
  const [left, right] = ["value" in given ? given.value : undefined, value].map(numberIn);
  return left === undefined || right === undefined ? undefined : compares(left, operator, right);
}

/** Whether what equals `known` in one way equals `asked` in another. */
function equals(known: Value, knownBy: ComparedBy, asked: Value, askedBy: ComparedBy): Truth {
  if ("owner" in known || "owner" in asked) {
    if ("owner" in known && "owner" in asked && known.owner === asked.owner) return known.member === asked.member;
    return [known, asked].some((value) => "literal" in value && isNullish(value.literal)) ? false : undefined;
  }
  const [left, right] = [known.literal, asked.literal];
  if (left === right) {
    const byValue = knownBy === "operator" && askedBy === "operator";
    // What equals a string need not be that very object.
    const mayBeCopy = typeof left === "string" && knownBy !== "operator" && askedBy === "operator";
    if (mayBeCopy || (!byValue && known.type !== asked.type)) return undefined;
    return knownBy === askedBy || !isLenient(knownBy) ? true : undefined;
  }
  if (isNullish(left) && isNullish(right)) return askedBy === "loose" || (knownBy === "loose" && undefined);
  const mayMatch = [knownBy, askedBy].some((by) => isAlike(left, right, by));
  return mayMatch ? undefined : false;
}

function isAlike(left: Constant, right: Constant, by: ComparedBy): boolean {
  if (isNullish(left) || isNullish(right)) return false;
  if (by === "loose") return Number(left) === Number(right);
  const fold = (text: Constant): string => String(text).toUpperCase().toLowerCase();
  return by === "equalsIgnoreCase" && fold(left) === fold(right);
}

function isLenient(by: ComparedBy): boolean {
  return by === "loose" || by === "equalsIgnoreCase";
}

function isOrder(operator: string): boolean {
  return operator !== "==" && operator !== "!=";
}

function isNullish(literal: Constant): boolean {
  return literal === null || literal === undefined;
}

function numberIn(value: Value | undefined): number | undefined {
  return value && "literal" in value && typeof value.literal === "number" ? value.literal : undefined;
}

function opposite(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

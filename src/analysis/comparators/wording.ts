/** A counterexample in the user's terms. */

import type { Domain } from "./domains.ts";
import type { Counterexample } from "./laws.ts";
import { type Answer, isRank, SHARED } from "./scenario.ts";
import { ARGUMENT, type Key, type Value } from "./term.ts";

export interface Vocabulary {
  /** Of three elements. */
  readonly names: readonly string[];
  readonly isMethod: boolean;
  readonly quote: (code: string) => string;
}

const MOST_FACTS = 4;

/** "when `a.age` equals `b.age`, both `compare(a, b)` and `compare(b, a)` return -1" */
export function describeCounterexample(counterexample: Counterexample, vocabulary: Vocabulary): string {
  const factsOn = (keys: readonly Key[]): string[] =>
    keys.flatMap((key) => factsOf(counterexample.domains.get(key)!, counterexample.seen.get(key)!, vocabulary));
  const keys = [...counterexample.seen.keys()];
  const differing = keys.filter((key) => new Set(counterexample.seen.get(key)?.values()).size > 1);
  const isLong = factsOn(keys).length > MOST_FACTS && factsOn(differing).length > 0;
  const facts = isLong ? [...factsOn(differing), "the other keys tie"] : factsOn(keys);
  const answers = describeAnswers(counterexample.answers, vocabulary);
  return facts.length > 0 ? `when ${listOf([...new Set(facts)])}, ${answers}` : answers;
}

function describeAnswers(answers: readonly Answer[], { names, isMethod }: Vocabulary): string {
  const callOf = ({ pair: [first, second] }: Answer): string =>
    isMethod ? `\`${names[first]}.compareTo(${names[second]})\`` : `\`compare(${names[first]}, ${names[second]})\``;
  const describe = (group: readonly Answer[]): string => {
    const [first, second] = group as [Answer, Answer?];
    if (!second) return `${callOf(first)} returns ${resultOf(first)}`;
    return resultOf(first) === resultOf(second)
      ? `both ${callOf(first)} and ${callOf(second)} return ${resultOf(first)}`
      : `${describe([first])} ${answers.length === 2 && first.sign !== second.sign ? "while" : "and"} ${describe([second])}`;
  };
  const [across] = answers.slice(2);
  return across ? `${describe(answers.slice(0, 2))}, but ${describe([across])}` : describe(answers);
}

function resultOf({ value, sign, outcome }: Answer): string {
  if (outcome.kind === "nothing") return "nothing";
  if (typeof value === "boolean") return `\`${value}\``;
  if (outcome.kind === "constant" || sign === 0) return String(value);
  return sign < 0 ? "a negative number" : "a positive number";
}

function factsOf(domain: Domain, values: ReadonlyMap<number, Value>, { names, quote }: Vocabulary): string[] {
  const { usage } = domain;
  const { key, text = "" } = usage.read;
  const codeOf = (element: number): string => `\`${quote(text.replaceAll(ARGUMENT, names[Math.max(element, 0)]!))}\``;
  const entries = [...values].sort(([first], [second]) => first - second);
  const isUnnamed = (value: Value): boolean => !!value && value !== true && !usage.constants.has(value);
  const isRanked = (value: Value): boolean => domain.isRanked && isRank(value);
  const isOnlyPassed = !usage.isCompared && usage.children.size > 0;
  const shown = entries.filter(([, value]) => !isRanked(value) && !(isOnlyPassed && isUnnamed(value)));
  const facts = [...new Set(shown.map(([, value]) => value))].map((value) => {
    const holders = shown.filter(([, held]) => Object.is(held, value)).map(([element]) => codeOf(element));
    const isMadeUp = isUnnamed(value) && !usage.isOrdered && !usage.isCalculated && usage.constants.size > 0;
    const isFalsy = !value && usage.isTested && value !== false && !usage.constants.has(value);
    const state = isMadeUp ? `not ${[...usage.constants].map(show).join(" or ")}` : isFalsy ? "falsy" : show(value);
    return `${listOf(holders)} ${holders.length > 1 ? "are" : "is"} ${state}`;
  });
  const ranked = entries.filter(([element, value]) => element !== SHARED && isRanked(value)) as [number, number][];
  const relations = relationsOf(ranked, usage.isOrdered, codeOf).filter(
    // That two elements are not the same goes without saying.
    (relation) => usage.read.operands.length > 0 || !relation.includes("differs"),
  );
  return [
    ...facts,
    ...relations.map((relation) => (key.orderedBy ? `${relation} by \`${quote(key.orderedBy)}\`` : relation)),
  ];
}

function relationsOf(
  ranks: readonly [number, number][],
  isOrdered: boolean,
  codeOf: (element: number) => string,
): string[] {
  const sorted = ranks.toSorted(([, first], [, second]) => first - second);
  const isAllTied = sorted.length > 2 && sorted[0]?.[1] === sorted.at(-1)?.[1];
  if (isAllTied) return [`${listOf(sorted.map(([element]) => codeOf(element)))} are equal`];
  return sorted.slice(1).map(([element, rank], index) => {
    const [lower, lowerRank] = sorted[index]!;
    const relation = lowerRank === rank ? "equals" : isOrdered ? "is less than" : "differs from";
    return `${codeOf(lower)} ${relation} ${codeOf(element)}`;
  });
}

function show(value: Value): string {
  if (typeof value === "symbol") return `\`${value.description}\``;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

function listOf(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

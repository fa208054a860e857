import { constantSignOf } from "#analysis/comparators";
import { isRunForEffect, returnsOf } from "#analysis/flow";
import { numberOf } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import type { JavaFile, JavaNode } from "#java/syntax";
import { type Caveats, suggestOnly, unlessPure } from "#rewrite";

/** No shuffle, and no constant comparator, which belongs to `no-sort-to-reverse`. */
export function isOrdering(file: JavaFile, comparator: JavaNode): boolean {
  const callback = file.callbackOf(comparator);
  const isConstant = !!callback && constantSignOf(file, callback) !== undefined;
  return !isConstant && !/random/i.test(comparator.text) && !isRunForEffect(callEffectsOf(file, comparator));
}

/** A sort and `min()` pass a pair in opposite orders, which matters to a comparator that never answers 0. */
export function caveatsOfComparator(file: JavaFile, comparator: JavaNode): Caveats {
  const callback = file.callbackOf(comparator);
  const answers = callback ? returnsOf(file, callback).map(({ value }) => value) : [];
  // The list grows as choices are taken apart.
  const outcomes: (number | undefined)[] = [];
  for (const answer of answers) {
    const expression = answer && file.expressionOf(answer);
    if (expression?.kind === "choice") answers.push(expression.then, expression.otherwise);
    else outcomes.push(numberOf(file, answer));
  }
  const hasNoTie = outcomes.length > 0 && outcomes.every((outcome) => outcome !== undefined && outcome !== 0);
  return [
    unlessPure(callEffectsOf(file, comparator), "the comparator"),
    hasNoTie && suggestOnly("The comparator never answers 0, so another of equal elements may be taken."),
  ];
}

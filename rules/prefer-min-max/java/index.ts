import { constantSignOf } from "#analysis/comparators";
import { isRunForEffect, returnsOf } from "#analysis/flow";
import { fromName, numberOf } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import { sortsOf } from "#java/idioms";
import type { JavaFile, JavaNode } from "#java/syntax";
import { type Caveats, suggestOnly, unlessPure } from "#rewrite";
import type { Context, Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { extremeOfList } from "./sorted-list.ts";
import { extremeOfStream } from "./sorted-stream.ts";

export function* java(file: JavaFile, { settings }: Context): Generator<Finding<MessageId>> {
  for (const sort of sortsOf(file)) {
    const { comparator } = sort;
    const extreme = sort.kind === "stream" ? extremeOfStream(file, settings, sort) : extremeOfList(file, sort);
    if (!extreme || (comparator && !isOrdering(file, comparator))) continue;
    const { call, end, edits } = extreme;
    const caveats = [...extreme.caveats, ...(comparator ? caveatsOfComparator(file, comparator) : [])];
    yield {
      at: fromName(sort.call),
      messageId: "sortedForOne",
      data: { call, end },
      rewrites: [edits && { label: `Use \`${call}\`.`, edits, caveats }],
    };
  }
}

/** No shuffle, and no constant comparator, which belongs to `no-sort-to-reverse`. */
function isOrdering(file: JavaFile, comparator: JavaNode): boolean {
  const callback = file.callbackOf(comparator);
  const isConstant = !!callback && constantSignOf(file, callback) !== undefined;
  return !isConstant && !/random/i.test(comparator.text) && !isRunForEffect(callEffectsOf(file, comparator));
}

/** A sort and `min()` pass a pair in opposite orders, which matters to a comparator that never answers 0. */
function caveatsOfComparator(file: JavaFile, comparator: JavaNode): Caveats {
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

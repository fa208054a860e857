/** A function that measures how far apart two things are, where one that orders them belongs. */

import { outcomesOf } from "#analysis/flow";
import { isNeverNegative } from "#analysis/predicates";
import { type Located, numberOf } from "#analysis/syntax";
import type { Comparator, Dialect } from "./dialect.ts";

/** One that only picks between 0 and 1 is left to the search, which can name the elements that it fails on. */
export function isMeasure<N extends Located>(dialect: Dialect<N>, { callback }: Comparator<N>): boolean {
  const { reader } = dialect;
  const valuesBehind = (node: N): readonly N[] | undefined => {
    const form = dialect.formOf(node);
    if (form?.kind === "same") return [form.value];
    if (form?.kind === "operation" && /^(?:trunc|wrap|number)$/.test(form.operator)) return form.operands;
    const call = reader.callOf(node);
    const helper = call && dialect.helperOf(call);
    return helper && outcomesOf(reader, helper);
  };
  const outcomes = outcomesOf(reader, callback);
  return (
    outcomes.some((outcome) => numberOf(reader, outcome) === undefined) &&
    outcomes.every((outcome) => isNeverNegative(reader, outcome, valuesBehind))
  );
}

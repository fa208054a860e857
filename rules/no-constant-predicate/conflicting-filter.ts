import { isRuledOutBy } from "#analysis/predicates";
import { type Call, type Callback, fromName, type Located, type Reader } from "#analysis/syntax";
import type { Found, Language, Site } from "./predicate.ts";

const MOST_FILTERS = 8;

/** `xs.filter((x) => x === a).filter((x) => x === b)` */
export function conflictingFilter<N extends Located>(
  language: Language<N>,
  { call, callback }: Site<N>,
): Found | undefined {
  const earlier = filtersBefore(language.reader, call);
  const isRuledOut = earlier.length > 0 && isRuledOutBy(language, earlier, callback);
  return isRuledOut ? { at: fromName(call), messageId: "ruledOut" } : undefined;
}

function filtersBefore<N extends Located>(reader: Reader<N>, { receiver }: Call<N>): Callback<N>[] {
  const filters: Callback<N>[] = [];
  let step = receiver && reader.callOf(receiver);
  while (step?.name === "filter" && filters.length < MOST_FILTERS) {
    const callback = step.args[0] && reader.callbackOf(step.args[0]);
    if (callback) filters.unshift(callback);
    step = step.receiver && reader.callOf(step.receiver);
  }
  return filters;
}

import { headOfCallback, outcomesOf } from "#analysis/flow";
import { isSteady } from "#analysis/predicates";
import type { Located, Reader } from "#analysis/syntax";
import type { Found, Site } from "./predicate.ts";

/** Several exits that all give the same. With one exit, or with work to do, that is on purpose. */
export function constantResultOf<N extends Located>(
  reader: Reader<N>,
  { call, argument, callback }: Site<N>,
  mayGiveNothing = false,
): Found | undefined {
  const truths = outcomesOf(reader, callback).map((outcome) => {
    const expression = reader.expressionOf(outcome);
    return expression.kind === "constant" ? Boolean(expression.value) : undefined;
  });
  const [truth, ...others] = mayGiveNothing ? [...truths, false] : truths;
  if (truth === undefined || others.length === 0 || others.some((other) => other !== truth)) return undefined;
  if (!mayGiveNothing && !isSteady(reader, callback, callback.body)) return undefined;
  return {
    at: headOfCallback(reader, argument, callback),
    messageId: "sameReturns",
    data: { method: call.name, outcome: `${truth}` },
    skipsTests: true,
  };
}

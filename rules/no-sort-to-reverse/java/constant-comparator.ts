import { constantSignOf } from "#analysis/comparators";
import { fromName } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import type { Sort } from "#java/idioms";
import { isPrimitive, type JavaFile } from "#java/syntax";
import { typeOfVariable } from "#java/types";
import { reportOnly, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { messageIdFor, rankedFor } from "../constant-sign.ts";
import type { MessageId } from "../messages.ts";
import { removalOf, reversalOf } from "./reversal.ts";

/** `list.sort((a, b) -> -1)` */
export function constantComparator(file: JavaFile, sort: Sort): Finding<MessageId> | undefined {
  const { comparator, call } = sort;
  const callback = comparator && file.callbackOf(comparator);
  const sign = callback && constantSignOf(file, callback);
  if (!comparator || sign === undefined) return undefined;
  const reversal = reversalOf(file, sort);
  const hasEffects = callEffectsOf(file, comparator).length > 0;
  const mayTripOnNull = callback?.parameters.some(
    ({ variable }) => variable && (variable.reads.length > 0 || isPrimitive(typeOfVariable(file, variable))),
  );
  const reverse = reversal && {
    ...reversal,
    caveats: [
      ...reversal.caveats,
      hasEffects && reportOnly("The comparator has effects."),
      mayTripOnNull && suggestOnly("A `null` element then no longer throws."),
      sign >= 0 && suggestOnly("The order is then reversed, which it is not now."),
    ],
  };
  const removal = hasEffects ? undefined : removalOf(file, sort);
  const drop = removal && {
    label: "Drop the sort.",
    edits: [removal],
    caveats: [suggestOnly("The order stays as it is now.")],
  };
  return {
    at: fromName(call),
    messageId: messageIdFor(sign),
    data: { call: reversal?.call ?? "Collections.reverse()", outcome: "leaves the order as it is" },
    rewrites: rankedFor<Rewrite | undefined>(sign, { reverse, drop }),
  };
}

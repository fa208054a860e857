/** What both halves make of the number that a constant comparator returns. */

import type { MessageId } from "./messages.ts";

export function messageIdFor(sign: number): MessageId {
  if (sign === 0) return "zero";
  return sign < 0 ? "negative" : "positive";
}

/** Best first. A negative constant was meant to reverse, so its sort is never dropped. */
export function rankedFor<R>(sign: number, { reverse, drop }: { reverse: R; drop: R }): R[] {
  if (sign === 0) return [drop, reverse];
  return sign < 0 ? [reverse] : [reverse, drop];
}

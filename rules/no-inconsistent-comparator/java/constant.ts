/** `new TreeSet<>((a, b) -> -1)`, `max((a, b) -> -1)` and a `compareTo` that always returns 1. */

import { constantSignOf } from "#analysis/comparators";
import { sortsOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { headOf } from "./broken-contract.ts";
import { comparatorsOf } from "./comparators.ts";
import { takersOf } from "./uses.ts";

export function* constantComparators(file: JavaFile): Generator<Finding<MessageId>> {
  for (const comparator of comparatorsOf(file)) {
    const { callback } = comparator;
    const sign = constantSignOf(file, callback);
    if (sign === undefined) continue;
    // In a sort it belongs to `no-sort-to-reverse`.
    if (sortsOf(file).some((sort) => sort.comparator && file.callbackOf(sort.comparator)?.node === callback.node))
      continue;
    const takers = takersOf(file, callback);
    const at = headOf(file, comparator);
    // To tie all elements is within the contract, and harms only what drops equal ones.
    if (sign === 0) {
      if (takers.some((taker) => /(?:Set|Map)$/.test(taker))) yield { at, messageId: "allTie", skipsTests: true };
    } else {
      const isForEnd = takers.length > 0 && takers.every((taker) => /^(?:min|max)(?:By)?$/.test(taker));
      const data = { sign: sign < 0 ? "negative" : "positive" };
      yield { at, messageId: isForEnd ? "constantForEnd" : "constant", data, skipsTests: true };
    }
  }
}

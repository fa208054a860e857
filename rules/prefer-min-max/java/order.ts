/** A Java sort's order, as the method and argument that find one of its ends. */

import { isDescending } from "#java/idioms";
import { type JavaFile, type JavaNode, type JavaType, sameType, unboxed } from "#java/syntax";
import { isNeverNull, isStaticCall, supertypesOf } from "#java/types";
import { codeOf } from "#java/write";
import { type Caveat, type Caveats, type Code, type Edit, reportOnly, suggestOnly } from "#rewrite";
import { unlessSoundOrder } from "./natural-order.ts";

export type End = "first" | "last";

export interface Extreme {
  readonly call: string;
  readonly end: End;
  readonly edits: readonly Edit[] | undefined;
  readonly caveats: Caveats;
}

export interface Order {
  readonly method: "min" | "max";
  /** None for the natural order. */
  readonly comparator: Code | undefined;
  readonly caveats: Caveats;
}

/** `min` and `max` both keep the first of a tie, which a stable sort puts first but not last. */
export function orderOf(file: JavaFile, given: JavaNode | undefined, end: End, element: JavaType | undefined): Order {
  const { comparator, isReversed } = withoutReversal(file, given);
  const tiesMayDiffer =
    !!comparator || !/^(?:byte|short|char|int|long|boolean|java\.lang\.String)$/.test(unboxed(element)?.name ?? "");
  return {
    method: (end === "first") === isReversed ? "max" : "min",
    comparator: comparator && codeOf(file, comparator),
    caveats: [
      end === "last" && tiesMayDiffer && suggestOnly("Of equal elements, the first is then taken and not the last."),
      !comparator && unlessComparable(file, element),
      unlessSoundOrder(file, comparator, element),
    ],
  };
}

function withoutReversal(
  file: JavaFile,
  comparator: JavaNode | undefined,
): { comparator: JavaNode | undefined; isReversed: boolean } {
  const call = comparator && file.callOf(comparator);
  if (!comparator || !call) return { comparator, isReversed: false };
  if (isDescending(file, comparator)) return { comparator: undefined, isReversed: true };
  if (call.name === "reversed" && call.receiver && call.args.length === 0)
    return { comparator: call.receiver, isReversed: true };
  const isWrapped = call.name === "reverseOrder" && isStaticCall(file, call, "java.util.Collections");
  // `reverseOrder` takes null for the natural order, and `max` does not.
  const [inner] = call.args;
  return isWrapped && inner && isNeverNull(file, inner)
    ? { comparator: inner, isReversed: true }
    : { comparator, isReversed: false };
}

/** A sort casts its elements, where `min` asks the compiler. */
function unlessComparable(file: JavaFile, element: JavaType | undefined): Caveat | false {
  if (element?.name === "double") return suggestOnly("A `NaN` then becomes the result, where a sort puts it last.");
  if (unboxed(element) !== element || /^(?:int|long)$/.test(element?.name ?? "")) return false;
  const comparable =
    element && supertypesOf(file, captured(element)).find(({ name }) => name === "java.lang.Comparable");
  if (comparable) {
    const isWithItself = comparable.args.some((other) => !other || fits(file, element, other));
    return !isWithItself && reportOnly("The elements are not declared to be `Comparable` with their own type.");
  }
  return element
    ? reportOnly("The elements are not declared to be `Comparable`.")
    : suggestOnly("This assumes that the elements are declared to be `Comparable`.");
}

/** The `?` of a `Box<?>` is one unknown type, which the `?` of the next box need not be. */
function captured(type: JavaType): JavaType {
  return { ...type, args: type.args.map((arg) => (arg?.wildcard ? { name: "?", args: [] } : arg)) };
}

/** Whether the `compareTo` of a `Comparable<other>` takes the element. */
function fits(file: JavaFile, element: JavaType, other: JavaType): boolean {
  const seen = supertypesOf(file, element).find(({ name }) => name === other.name);
  if (!seen || other.wildcard === "extends") return false;
  return other.args.every((arg, index) => {
    const own = seen.args[index];
    return !arg || !own || !!arg.wildcard || sameType(arg, own);
  });
}

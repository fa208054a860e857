import { constantSignOf } from "#analysis/comparators";
import { isRunForEffect } from "#analysis/flow";
import { type Callback, ELEMENT, lyingIn } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import type { JavaFile, JavaNode } from "#java/syntax";
import { functionValueOf, jdkMethodOf, methodReferenceOf, ownMethodsOf } from "#java/types";
import { printerOf } from "#java/write";
import { type Caveats, primary, suggestOnly, unlessPure } from "#rewrite";

/** No shuffle, and no constant comparator, which belongs to `no-sort-to-reverse`. */
export function isOrdering(file: JavaFile, comparator: JavaNode): boolean {
  const callback = file.callbackOf(comparator);
  const isConstant = !!callback && constantSignOf(file, callback) !== undefined;
  return !isConstant && !/random/i.test(comparator.text) && !isRunForEffect(callEffectsOf(file, comparator));
}

/** One pass finds the end of a sort only if the comparator keeps the contract. */
export function caveatsOfComparator(file: JavaFile, comparator: JavaNode): Caveats {
  return [
    unlessPure(callEffectsOf(file, comparator), "the comparator"),
    !isConsistent(file, comparator) && suggestOnly("This assumes that the comparator is consistent, also on ties."),
  ];
}

/** The JDK's own comparators and comparisons of one key are. So is one that is handed in, by its type's contract. */
function isConsistent(file: JavaFile, comparator: JavaNode, depth = 0): boolean {
  const value = functionValueOf(file, comparator);
  const [callback, call] = [file.callbackOf(value), file.callOf(value)];
  if (callback) return !!callback.result && comparesOneKey(file, callback, callback.result);
  const reference = methodReferenceOf(file, value);
  if (reference)
    return (
      COMPARISONS.test(reference.name) && reference.candidates.every(({ jdk }) => jdk || reference.name === "compareTo")
    );
  if (!call || depth > 8) return !call;
  if (!jdkMethodOf(file, call)) return ownMethodsOf(file, call).length === 0;
  const isComparator = (part: JavaNode): boolean =>
    (file.callbackOf(part)?.parameters.length ?? 2) === 2 &&
    (part.type !== "method_reference" || COMPARISONS.test(part.children.at(-1)!.text));
  const parts = [
    ...(call.receiver && file.callOf(call.receiver) ? [call.receiver] : []),
    ...call.args.filter(isComparator),
  ];
  return parts.every((part) => isConsistent(file, part, depth + 1));
}

const COMPARISONS = /^compare(?:To|ToIgnoreCase|Unsigned)?$/;

/** `key(a).compareTo(key(b))`, `Integer.compare(key(a), key(b))`, or a difference of sizes, which cannot overflow. */
function comparesOneKey(file: JavaFile, { parameters }: Callback<JavaNode>, result: JavaNode): boolean {
  const [call, difference] = [file.callOf(result), file.expressionOf(result)];
  const isOfSizes =
    difference.kind === "binary" &&
    difference.operator === "-" &&
    /\.(?:length|size|ordinal)(?:\(\))?$/.test(difference.left.text);
  const isComparison = !!call && COMPARISONS.test(call.name) && (call.args.length === 1 || !!jdkMethodOf(file, call));
  const sides = isOfSizes
    ? [difference.left, difference.right]
    : isComparison
      ? [call.receiver, ...call.args].slice(-2)
      : [];
  const [a = [], b = []] = parameters.map(({ variable }) => variable?.reads ?? []);
  const keyOf = (
    side: JavaNode | undefined,
    own: readonly JavaNode[],
    other: readonly JavaNode[],
  ): string | undefined =>
    side && lyingIn(other, side).length === 0 ? printerOf(file).replacing(own, primary(ELEMENT)).text(side) : undefined;
  return [[a, b] as const, [b, a] as const].some(([left, right]) => {
    const key = keyOf(sides[0], left, right);
    return key !== undefined && key === keyOf(sides[1], right, left);
  });
}

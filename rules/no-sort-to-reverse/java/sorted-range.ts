/** A range of numbers that is sorted only to turn it round. */

import { callOn, numberOf, variableOf } from "#analysis/syntax";
import type { Sort } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { isStaticCall, jdkMethodOf, streamKindOf } from "#java/types";
import { descendsNaturally, directionOfKey } from "./direction.ts";

export interface SortedRange {
  readonly range: JavaCall;
  /** None in `IntStreamEx.range(n)`, which starts at 0. */
  readonly from: JavaNode | undefined;
  readonly to: JavaNode;
  /** The stages between the range and the sort that stay. */
  readonly kept: readonly JavaCall[];
  /** The sort, and the stages on either side that negate. */
  readonly turning: readonly JavaCall[];
  /** It restores the numbers by `Math.abs`, and nothing shows that none is negative. */
  readonly mayLoseSign: boolean;
}

/** `range(a, b).boxed().sorted(reverseOrder())` and `range(a, b).map(i -> -i).sorted().map(i -> -i)` */
export function sortedRangeOf(file: JavaFile, { call, subject, comparator }: Sort): SortedRange | undefined {
  const isDescending = call.name === "reverseSorted" ? !comparator : descendsNaturally(file, comparator);
  const [before, after] = [file.callOf(subject), callOn(file, call.node)];
  const isRestored = !!after && (negates(file, after) || dropsSign(file, after));
  const isNegated = call.name === "sorted" && !comparator && !!before && negates(file, before) && isRestored;
  if (!isDescending && !isNegated) return undefined;
  const kept: JavaCall[] = [];
  let range = isNegated ? before.receiver && file.callOf(before.receiver) : before;
  for (; range?.receiver && keepsNumbers(file, range); range = file.callOf(range.receiver)) kept.unshift(range);
  if (!range || !/^range(?:Closed)?$/.test(range.name) || !isOfKnownClass(file, range)) return undefined;
  const [to, from, step] = range.args.toReversed();
  if (!to || step) return undefined;
  const start = from ? numberOf(file, from) : 0;
  const usesAbs = isNegated && dropsSign(file, after);
  if (usesAbs && start !== undefined && start < 0) return undefined;
  const turning = isNegated ? [before, call, after] : [call];
  return { range, from, to, kept, turning, mayLoseSign: usesAbs && start === undefined };
}

function isOfKnownClass(file: JavaFile, range: JavaCall): boolean {
  return !!jdkMethodOf(file, range)?.isStatic && !!streamKindOf(file, range.node);
}

function keepsNumbers(file: JavaFile, { name, args: [mapper] }: JavaCall): boolean {
  if (name !== "mapToObj" || !mapper) return name === "boxed" || name === "filter";
  const key = directionOfKey(file, mapper);
  return /^(?:Integer|Long)::valueOf$/.test(mapper.text) || (!!key && !key.isDescending && !key.indexedIn);
}

function negates(file: JavaFile, { name, args: [mapper] }: JavaCall): boolean {
  const key = name === "map" && mapper ? directionOfKey(file, mapper) : undefined;
  return !!key?.isDescending && !key.indexedIn;
}

function dropsSign(file: JavaFile, { name, args: [mapper] }: JavaCall): boolean {
  if (name !== "map" || !mapper) return false;
  const { result, parameters: [number] = [] } = file.callbackOf(mapper) ?? {};
  const call = result && file.callOf(result);
  if (!call) return mapper.text === "Math::abs";
  const isOfNumber = !!number?.variable && variableOf(file, call.args[0]) === number.variable;
  return call.name === "abs" && isOfNumber && isStaticCall(file, call, "java.lang.Math");
}

/** `orElse` takes only the optional's own type, where a conditional converts either side. */

import {
  boxed,
  isPrimitive,
  type JavaFile,
  type JavaNode,
  type JavaType,
  sameType,
  unboxed,
  unwrap,
} from "#java/syntax";
import { convertsUnchecked, isSubtype, needsTarget, typeOf } from "#java/types";
import type { PresenceCheck } from "./presence-check.ts";

/** `as-target` means that `map` must be told its type. */
export type Typing = "same" | "as-target" | "different" | "unknown";

export function typingOf(file: JavaFile, check: PresenceCheck, choice: Alternatives, isMapped: boolean): Typing {
  const { value, fallback, target } = choice;
  const [given, other] = [isMapped ? typeOf(file, value) : check.element, typeOf(file, fallback)];
  const isNull = unwrap(fallback).type === "null_literal";
  if (given?.wildcard ? !isNull : isNull && check.isPrimitive) return "different";
  if ([value, fallback].some((one) => convertsUnchecked(file, one, target ?? given))) return "different";
  if (isMapped && needsTarget(file, value, target ?? given)) {
    if (unboxed(target)?.name === "boolean") return "same";
    return target && !isPrimitive(target) ? "as-target" : "unknown";
  }
  if (isNull || (isExact(given) && sameType(boxed(given), boxed(other)))) return "same";
  if ([given, other, target].some(isNumber)) return typingOfNumbers(check, given, other, target);
  if (isExact(given) && given.args.length === 0 && isSubtype(file, other, given.name)) return "same";
  if (isExact(given) && sameType(boxed(given), boxed(target))) return "same";
  // Nothing else can be assigned to these.
  if (/^java\.lang\.(?:String|Boolean)$/.test(boxed(target)?.name ?? "")) return "same";
  if (isMapped && target) return "as-target";
  return given && other ? "different" : "unknown";
}

function typingOfNumbers(
  { isPrimitive: widens, fork }: PresenceCheck,
  given?: JavaType,
  other?: JavaType,
  target?: JavaType,
): Typing {
  // Two returns convert each value by itself, so an `int` stays one on its way to an `Object`.
  const isWidenedAnyway = sameType(unboxed(target), given) || fork.type === "ternary_expression";
  if (given && other) return widens && other.name === "int" && isWidenedAnyway ? "same" : "different";
  return unboxed(target)?.name === "int" && unboxed(given ?? other)?.name === "int" ? "same" : "unknown";
}

function isNumber(type: JavaType | undefined): boolean {
  return isPrimitive(unboxed(type)) && unboxed(type)?.name !== "boolean";
}

/** A wildcard is captured, and nothing else has the captured type. */
function isExact(type: JavaType | undefined): type is JavaType {
  return !!type && !type.wildcard && type.args.every(isExact);
}

export interface Alternatives {
  readonly value: JavaNode;
  readonly gets: readonly JavaNode[];
  readonly fallback: JavaNode;
  /** The type that the place of the result asks for. */
  readonly target: JavaType | undefined;
}

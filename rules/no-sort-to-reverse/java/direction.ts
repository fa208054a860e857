/** A comparator that only goes up or down by one key, however it is spelled. */

import { numberOf, type Variable, variableOf } from "#analysis/syntax";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { functionValueOf, isStaticCall, methodReferenceOf } from "#java/types";

export interface Direction {
  readonly isDescending: boolean;
  /** The list whose `indexOf` is the key. With none, the key is the element itself. */
  readonly indexedIn?: JavaNode;
}

const UP: Direction = { isDescending: false };

const DEEPEST = 8;

export function descendsNaturally(file: JavaFile, comparator: JavaNode | undefined): boolean {
  const direction = comparator && directionOf(file, comparator);
  return !!direction?.isDescending && !direction.indexedIn;
}

export function directionOf(file: JavaFile, comparator: JavaNode, depth = 0): Direction | undefined {
  const value = functionValueOf(file, comparator);
  const call = file.callOf(value);
  if (call) return depth < DEEPEST ? directionOfFactory(file, call, depth + 1) : undefined;
  const { result, parameters: [a, b] = [] } = file.callbackOf(value) ?? {};
  if (result && a?.variable && b?.variable) return directionOfResult(file, result, a.variable, b.variable);
  const reference = methodReferenceOf(file, value);
  return reference && (reference.name === "compareTo" || comparesIntegers(reference)) ? UP : undefined;
}

/** What a function of one element sorts by: `i -> -i`, `Integer::intValue`, `list::indexOf`. */
export function directionOfKey(file: JavaFile, key: JavaNode): Direction | undefined {
  const value = functionValueOf(file, key);
  const { result, parameters: [element] = [] } = file.callbackOf(value) ?? {};
  if (result && element?.variable) return directionOfTerm(file, result, element.variable);
  if (file.callOf(value)?.name === "identity" || /^(?:Integer::intValue|Long::longValue)$/.test(value.text)) return UP;
  if (value.text === "Math::negateExact") return opposite(UP);
  const reference = methodReferenceOf(file, value);
  return reference?.name === "indexOf" ? { ...UP, indexedIn: reference.receiver } : undefined;
}

function directionOfFactory(file: JavaFile, call: JavaCall, depth: number): Direction | undefined {
  const { name, receiver, args } = call;
  const [first, second] = args;
  if (name === "reversed") return receiver && !first ? opposite(directionOf(file, receiver, depth)) : undefined;
  if (!["Comparator", "Collections"].some((owner) => isStaticCall(file, call, `java.util.${owner}`))) return undefined;
  if (name === "naturalOrder") return UP;
  if (name === "reverseOrder") return opposite(first ? directionOf(file, first, depth) : UP);
  if (!/^comparing(?:Int|Long)?$/.test(name) || !first) return undefined;
  const [key, order] = [directionOfKey(file, first), second ? directionOf(file, second, depth) : UP];
  if (!order || order.indexedIn) return undefined;
  return order.isDescending ? opposite(key) : key;
}

function directionOfResult(
  file: JavaFile,
  result: JavaNode,
  a: Variable<JavaNode>,
  b: Variable<JavaNode>,
): Direction | undefined {
  const negated = negatedBy(file, result);
  if (negated) return opposite(directionOfResult(file, negated, a, b));
  const [left, right] = sidesOf(file, result);
  if (!left || !right) return undefined;
  const between = (first: Variable<JavaNode>, second: Variable<JavaNode>): Direction | undefined => {
    const [one, other] = [directionOfTerm(file, left, first), directionOfTerm(file, right, second)];
    const isAlike = one?.isDescending === other?.isDescending && one?.indexedIn?.text === other?.indexedIn?.text;
    return isAlike ? one : undefined;
  };
  return between(a, b) ?? opposite(between(b, a));
}

function sidesOf(file: JavaFile, comparison: JavaNode): readonly (JavaNode | undefined)[] {
  const [difference, call] = [file.expressionOf(comparison), file.callOf(comparison)];
  if (difference.kind === "binary" && difference.operator === "-") return [difference.left, difference.right];
  if (call?.name === "compareTo") return [call.receiver, ...call.args];
  return call && comparesIntegers(call) ? call.args : [];
}

function comparesIntegers({ name, receiver }: Pick<JavaCall, "name" | "receiver">): boolean {
  return name === "compare" && /^(?:Integer|Long)$/.test(receiver?.text ?? "");
}

function directionOfTerm(file: JavaFile, term: JavaNode, element: Variable<JavaNode>): Direction | undefined {
  if (variableOf(file, term) === element) return UP;
  const negated = negatedBy(file, term);
  if (negated) return opposite(directionOfTerm(file, negated, element));
  const { name, receiver, args = [] } = file.callOf(term) ?? {};
  const isIndex = name === "indexOf" && args.length === 1 && variableOf(file, args[0]) === element;
  return isIndex && receiver ? { ...UP, indexedIn: receiver } : undefined;
}

/** The `x` of `-x`, `0 - x`, `x * -1` or `-1 * x`. */
function negatedBy(file: JavaFile, node: JavaNode): JavaNode | undefined {
  const expression = file.expressionOf(node);
  if (expression.kind === "negate") return expression.operand;
  if (expression.kind !== "binary") return undefined;
  const { operator, left, right } = expression;
  if (operator === "-") return numberOf(file, left) === 0 ? right : undefined;
  if (operator !== "*") return undefined;
  return numberOf(file, right) === -1 ? left : numberOf(file, left) === -1 ? right : undefined;
}

function opposite(direction: Direction | undefined): Direction | undefined {
  return direction && { ...direction, isDescending: !direction.isDescending };
}

/** What a sort's comparator shows, and its code with other values for its parameters. */

import { constantSignOf } from "#analysis/comparators";
import { isRunForEffect, returnsOf } from "#analysis/flow";
import { type Callback, subtreeOf } from "#analysis/syntax";
import { type Code, member, primary, type Printer } from "#rewrite";
import { callEffectsOf } from "#script/effects";
import { isData } from "#script/idioms";
import { isFunction, keyOf, type Node, type ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import { printerOf } from "#script/write";

/** No shuffle, and no comparator that `no-sort-to-reverse` or `no-inconsistent-comparator` has more to say about. */
export function isOrdering(file: ScriptFile, comparator: Node): boolean {
  if (isData(comparator)) return false;
  const callback = file.callbackOf(comparator);
  if (!callback) return file.expressionOf(comparator).kind !== "constant";
  const { parameters, node } = callback;
  const readsBoth = parameters.length === 2 && parameters.every(({ variable }) => variable?.reads.length !== 0);
  const givesNumber = returnsOf(file, callback).every(({ value }) => value && typeOf(file, value).kind !== "boolean");
  const isShuffle = /\brandom\b/i.test(file.textOf(node));
  if (!readsBoth || !givesNumber || isShuffle || Reflect.get(node, "async")) return false;
  return constantSignOf(file, callback) === undefined && !isRunForEffect(callEffectsOf(file, comparator));
}

/** With `NaN`, a sort and a single pass pick different elements. Text and lengths are never that. */
export function mayMeetNaN(file: ScriptFile, comparator: Node): boolean {
  const callback = file.callbackOf(comparator);
  if (!callback) return true;
  const isSafeKey = (key: Node): boolean =>
    /^(?:size|constant)$/.test(file.expressionOf(key).kind) || /^(?:string|boolean)$/.test(typeOf(file, key).kind);
  return [...subtreeOf(file, callback.body)].some((node) => {
    if (node.type === "CallExpression") return !/^(?:localeCompare|to\w+Case)$/.test(file.callOf(node)?.name ?? "");
    return node.type === "BinaryExpression" && !(isSafeKey(node.left) && isSafeKey(node.right));
  });
}

export const ZERO = primary("0");

/** A printer that puts these values in the place of the parameters, also of those that are flat patterns. */
export function printerWithArguments(
  file: ScriptFile,
  callback: Callback<Node>,
  values: readonly Code[],
): Printer<Node> | undefined {
  const { node, parameters } = callback;
  const hasOwnBindings = node.type !== "ArrowFunctionExpression" && /\b(?:this|arguments)\b/.test(file.textOf(node));
  if (hasOwnBindings || (isFunction(node) && node.id && file.scopes.declaredBy(node)[0]?.reads.length))
    return undefined;
  let printer = printerOf(file);
  for (const [position, { node: pattern }] of parameters.entries()) {
    const parts = partsOf(pattern, values[position] ?? ZERO);
    if (!parts) return undefined;
    for (const [name, code] of parts) {
      const variable = file.scopes.variableOf(name);
      if (!variable || variable.writes.length > 0) return undefined;
      printer = printer.replacing(variable.reads, code);
    }
  }
  return printer;
}

/** Each name of `x`, `[, count]` or `{ age: a }`, and the code that gives it its value. */
function partsOf(pattern: Node, value: Code): (readonly [Node, Code])[] | undefined {
  if (pattern.type === "Identifier") return [[pattern, value]];
  if (pattern.type !== "ArrayPattern" && pattern.type !== "ObjectPattern") return undefined;
  const parts =
    pattern.type === "ArrayPattern"
      ? pattern.elements.flatMap((name, index) => (name ? [[name, primary(`${value.text}[${index}]`)] as const] : []))
      : pattern.properties.map((part) => propertyOf(part, value));
  return parts.every(([name]) => name.type === "Identifier") ? parts : undefined;
}

function propertyOf(part: Node, value: Code): readonly [Node, Code] {
  const key = part.type === "Property" && part.key.type === "Identifier" ? keyOf(part) : undefined;
  return part.type === "Property" && key ? [part.value, member(value, key)] : [part, value];
}

export function numericDifferenceOf(file: ScriptFile, node: Node): { left: Node; right: Node } | undefined {
  if (node.type !== "BinaryExpression" || node.operator !== "-") return undefined;
  const isNumber = (side: Node): boolean => typeOf(file, side).kind === "number";
  return isNumber(node.left) && isNumber(node.right) ? node : undefined;
}

/** What a sort's comparator shows, and its code with other values for its parameters. */

import { constantSignOf } from "#analysis/comparators";
import { isRunForEffect, returnsOf } from "#analysis/flow";
import { type Callback, contains, numberOf, subtreeOf, variableOf } from "#analysis/syntax";
import { type Caveat, type Code, member, primary, type Printer, reportOnly, suggestOnly, write } from "#rewrite";
import { callEffectsOf, cannotThrow } from "#script/effects";
import { isData } from "#script/idioms";
import { keyOf, type Node, type ScriptFile } from "#script/syntax";
import { annotationOf, hasElementType, isAny, isNullable, mayBeNaN, mayGiveUndefined, typeOf } from "#script/types";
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

/** A sort and a single pass pick the same element only where ties are transitive, as they are not with `NaN`. */
export function unlessTotalOrder(file: ScriptFile, comparator: Node): Caveat | false {
  const callback = file.callbackOf(comparator);
  const [one, other] = [primary("a"), primary("b")];
  const printer = callback && printerWithArguments(file, callback, [one, other]);
  const mirrored = callback && printerWithArguments(file, callback, [other, one]);
  const keys: Node[] = [];

  function isSameKey(left: Node | undefined, right: Node | undefined, kind: string): boolean {
    const sides = callback?.parameters.filter(
      ({ node }) =>
        left && [...subtreeOf(file, left)].some((part) => contains(node, variableOf(file, part)?.declarator ?? left)),
    );
    if (!left || !right || sides?.length !== 1 || printer?.text(left) !== mirrored?.text(right)) return false;
    keys.push(left);
    return typeOf(file, left).kind === kind && !isNullable(typeOf(file, left)) && !mayGiveUndefined(file, left);
  }

  function isOrder(node: Node): boolean {
    const order = file.expressionOf(node);
    if (order.kind === "or")
      return (
        isOrder(order.left) &&
        isOrder(order.right) &&
        (order.right.type === "CallExpression" || cannotThrow(file, order.right))
      );
    if (order.kind === "binary") return order.operator === "-" && isSameKey(order.left, order.right, "number");
    if (order.kind !== "choice") {
      const { name, receiver, args = [] } = file.callOf(node) ?? {};
      return name === "localeCompare" && args.length === 1 && isSameKey(receiver, args[0], "string");
    }
    // `a < b ? -1 : a > b ? 1 : 0`
    const [test, rest] = [file.expressionOf(order.test), file.expressionOf(order.otherwise)];
    const opposite = rest.kind === "choice" ? file.expressionOf(rest.test) : undefined;
    if (test.kind !== "compare" || rest.kind !== "choice" || opposite?.kind !== "compare") return false;
    return (
      /^(?:<>|><)$/.test(test.operator + opposite.operator) &&
      file.same(test.left, opposite.left) &&
      file.same(test.right, opposite.right) &&
      (numberOf(file, order.then) ?? 0) * (numberOf(file, rest.then) ?? 0) < 0 &&
      numberOf(file, rest.otherwise) === 0 &&
      (isSameKey(test.left, test.right, "string") || isSameKey(test.left, test.right, "number"))
    );
  }

  if (!printer || !callback.result || !isOrder(callback.result))
    return suggestOnly("This assumes that the comparator puts all elements in one order.");
  return keys.some((key) => mayBeNaN(file, key)) && suggestOnly("This assumes that no key is `NaN`.");
}

export const ZERO = primary("0");

/** A printer that puts these values in the place of the parameters, also of those that are flat patterns. */
export function printerWithArguments(
  file: ScriptFile,
  callback: Callback<Node>,
  values: readonly Code[],
): Printer<Node> | undefined {
  const { parameters } = callback;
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
      ? pattern.elements.flatMap((name, index) => (name ? [[name, write`${value}[${String(index)}]`] as const] : []))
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

/** The new callback's parameters take the type of the list's elements. */
export function unlessTypedAsList(file: ScriptFile, { parameters }: Callback<Node>, list: Node): Caveat | false {
  const annotations = parameters.flatMap(({ node }) => annotationOf(node) ?? []);
  const isLost = isAny(file, list) || annotations.some((type) => !hasElementType(file, list, file.textOf(type)));
  return isLost && reportOnly("The comparator's parameters would lose their types.");
}

/** The body of a reducer that keeps, of two elements, the one that a stable sort puts at the wanted end. */

import { alwaysLeaves, returnsOf } from "#analysis/flow";
import { type Callback, numberOf } from "#analysis/syntax";
import { binary, choice, type Code, member, Precedence, primary, type Printer, within } from "#rewrite";
import { isFunction, keyOf, type Node, type ScriptFile } from "#script/syntax";
import { isNullable, typeOf } from "#script/types";
import { callbackCaveats, codeOf, printerOf, replaceExpression } from "#script/write";
import type { Wanted } from "./fold.ts";

export type Contest = Code | { readonly block: string };

const ZERO = primary("0");

/**
 * As in V8's sort, the comparator gets the later element first, and only a negative answer moves it ahead. So ties, and
 * an answer of `NaN`, fall as they did.
 */
export function contestOf(
  file: ScriptFile,
  { comparator, list, end }: Wanted,
  names: { best: string; next: string },
): Contest | undefined {
  const [best, next] = [primary(names.best), primary(names.next)];
  const [ifAhead, otherwise] = end === "first" ? [next, best] : [best, next];
  const deciding = (movesAhead: Code): Code => choice(movesAhead, ifAhead, otherwise);
  if (!comparator) {
    const element = typeOf(file, list).element();
    if (typeOf(file, list).kind === "typed-array") return undefined;
    const asText = (code: Code): Code =>
      element.kind === "string" && !isNullable(element) ? code : primary(`String(${code.text})`);
    return deciding(binary(asText(next), "<", asText(best)));
  }
  if (!isFunction(comparator)) {
    const callee = within(Precedence.primary, codeOf(file, comparator));
    const mayBeMissing =
      file.isTypeScript && typeOf(file, comparator).kind !== "unknown" && isNullable(typeOf(file, comparator));
    if (!/^[\w$.#]+$/.test(callee) || mayBeMissing || callbackCaveats(file, [comparator], comparator).some(Boolean))
      return undefined;
    return deciding(binary(primary(`${callee}(${next.text}, ${best.text})`), "<", ZERO));
  }
  const callback = file.callbackOf(comparator);
  const printer = callback && printerFor(file, callback, [next, best]);
  if (!callback || !printer) return undefined;
  const winner = (order: Node): Code => {
    const constant = numberOf(file, order);
    return constant === undefined ? deciding(isNegative(file, printer, order)) : constant < 0 ? ifAhead : otherwise;
  };
  if (callback.result) return winner(callback.result);
  if (!alwaysLeaves(file, callback.body)) return undefined;
  return { block: withResults(file, printer, callback, winner) };
}

/** A printer that puts these values in the place of the parameters, also of those that are flat patterns. */
export function printerFor(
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
  const parts =
    pattern.type === "ArrayPattern"
      ? pattern.elements.flatMap((name, index) => (name ? [[name, primary(`${value.text}[${index}]`)] as const] : []))
      : pattern.type === "ObjectPattern"
        ? pattern.properties.map((part) => propertyOf(part, value))
        : undefined;
  return parts?.every(([name]) => name.type === "Identifier") ? parts : undefined;
}

function propertyOf(part: Node, value: Code): readonly [Node, Code] {
  const key = part.type === "Property" && part.key.type === "Identifier" ? keyOf(part) : undefined;
  return part.type === "Property" && key ? [part.value, member(value, key)] : [part, value];
}

/** `a - b < 0` is `a < b` for numbers, though not for the strings that a subtraction converts. */
function isNegative(file: ScriptFile, printer: Printer<Node>, order: Node): Code {
  const sides = numericDifferenceOf(file, order);
  return sides
    ? binary(printer.code(sides.left), "<", printer.code(sides.right))
    : binary(printer.code(order), "<", ZERO);
}

export function numericDifferenceOf(file: ScriptFile, node: Node): { left: Node; right: Node } | undefined {
  if (node.type !== "BinaryExpression" || node.operator !== "-") return undefined;
  const isNumber = (side: Node): boolean => typeOf(file, side).kind === "number";
  return isNumber(node.left) && isNumber(node.right) ? node : undefined;
}

/** The comparator's block, returning an element wherever it returned an order. */
function withResults(
  file: ScriptFile,
  printer: Printer<Node>,
  callback: Callback<Node>,
  winner: (order: Node) => Code,
): string {
  const [start, end] = callback.body.range;
  let text = "";
  let offset = start;
  for (const { value } of returnsOf(file, callback)) {
    if (!value) continue;
    text += printer.text({ range: [offset, value.range[0]] }) + replaceExpression(file, value, winner(value)).text;
    offset = value.range[1];
  }
  return text + printer.text({ range: [offset, end] });
}

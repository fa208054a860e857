/** The body of a reducer that keeps, of two elements, the one that a stable sort puts at the wanted end. */

import { alwaysLeaves, returnsOf } from "#analysis/flow";
import { type Callback, numberOf } from "#analysis/syntax";
import { binary, choice, type Code, Precedence, primary, type Printer, within } from "#rewrite";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { isNullable, typeOf } from "#script/types";
import { callbackCaveats, codeOf, replaceExpression } from "#script/write";
import { numericDifferenceOf, printerWithArguments, ZERO } from "./comparator.ts";
import type { EndOfSort } from "./extreme.ts";

export type ReducerBody = Code | { readonly block: string };

/**
 * As in V8's sort, the comparator gets the later element first, and only a negative answer moves it ahead. So ties, and
 * an answer of `NaN`, fall as they did.
 */
export function reducerBodyOf(
  file: ScriptFile,
  { comparator, list, end }: EndOfSort,
  names: { best: string; next: string },
): ReducerBody | undefined {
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
  const printer = callback && printerWithArguments(file, callback, [next, best]);
  if (!callback || !printer) return undefined;
  const winner = (order: Node): Code => {
    const constant = numberOf(file, order);
    if (constant === undefined) return deciding(isNegative(file, printer, order));
    return constant < 0 ? ifAhead : otherwise;
  };
  if (callback.result) return winner(callback.result);
  if (!alwaysLeaves(file, callback.body)) return undefined;
  return { block: withResults(file, printer, callback, winner) };
}

/** `a - b < 0` is `a < b` for numbers, though not for the strings that a subtraction converts. */
function isNegative(file: ScriptFile, printer: Printer<Node>, order: Node): Code {
  const sides = numericDifferenceOf(file, order);
  return sides
    ? binary(printer.code(sides.left), "<", printer.code(sides.right))
    : binary(printer.code(order), "<", ZERO);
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

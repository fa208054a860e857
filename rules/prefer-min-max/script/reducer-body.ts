/** The body of a reducer that keeps, of two elements, the one that a stable sort puts at the wanted end. */

import { binary, choice, type Code, doubting, primary, type Printer, write } from "#rewrite";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { isAny, isNullable, typeOf } from "#script/types";
import { codeOf } from "#script/write";
import { numericDifferenceOf, printerWithArguments, unlessTypedAsList, ZERO } from "./comparator.ts";
import type { EndOfSort } from "./extreme.ts";

/**
 * As in V8's sort, the comparator gets the later element first, and only a negative answer moves it ahead. So ties, and
 * an answer of `NaN`, fall as they did.
 */
export function reducerBodyOf(
  file: ScriptFile,
  { comparator, list, end }: EndOfSort,
  names: { best: string; next: string },
): Code | undefined {
  const [best, next] = [primary(names.best), primary(names.next)];
  const [ifAhead, otherwise] = end === "first" ? [next, best] : [best, next];
  const deciding = (movesAhead: Code): Code => choice(movesAhead, ifAhead, otherwise);
  if (!comparator) {
    const element = typeOf(file, list).element();
    if (typeOf(file, list).kind === "typed-array" || isAny(file, list)) return undefined;
    const asText = (code: Code): Code =>
      element.kind === "string" && !isNullable(element) ? code : write`String(${code})`;
    return deciding(binary(asText(next), "<", asText(best)));
  }
  if (!isFunction(comparator)) {
    const callee = codeOf(file, comparator);
    const mayBeMissing =
      file.isTypeScript && typeOf(file, comparator).kind !== "unknown" && isNullable(typeOf(file, comparator));
    if (!/^[\w$.#]+$/.test(callee.text) || mayBeMissing || isAny(file, list)) return undefined;
    return deciding(binary(write`${callee}(${next}, ${best})`, "<", ZERO));
  }
  const callback = file.callbackOf(comparator);
  const printer = callback && printerWithArguments(file, callback, [next, best]);
  if (!callback?.result || !printer) return undefined;
  return doubting(deciding(isNegative(file, printer, callback.result)), unlessTypedAsList(file, callback, list));
}

/** `a - b < 0` is `a < b` for numbers, though not for the strings that a subtraction converts. */
function isNegative(file: ScriptFile, printer: Printer<Node>, order: Node): Code {
  const sides = numericDifferenceOf(file, order);
  return sides
    ? binary(printer.code(sides.left), "<", printer.code(sides.right))
    : binary(printer.code(order), "<", ZERO);
}

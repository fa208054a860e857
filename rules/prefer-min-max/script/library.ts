/** One end of a sorted array as `minBy()` or `maxBy()`. */

import { lyingIn } from "#analysis/syntax";
import { namesOfElement, Precedence, primary, suggestOnly, within } from "#rewrite";
import { isFunction, isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { isNullable, toleratesUndefined, typeOf } from "#script/types";
import { arrow, codeOf, importFromLodash, importName } from "#script/write";
import { numericDifferenceOf, printerWithArguments } from "./comparator.ts";
import type { EndOfSort, Extreme } from "./extreme.ts";

/** Both keep the first of a tie, so neither stands for the last of a sort. */
export function byLibrary(file: ScriptFile, target: EndOfSort): Extreme | undefined {
  const { sort, list, comparator, end, reads } = target;
  const library = file.libraries.find((name) => /^(?:lodash|es-toolkit)/.test(name));
  if (!library || end !== "first" || !comparator) return undefined;
  if (isOptionalChain(sort.node) || !file.mayWriteEs2015) return undefined;
  if (typeOf(file, list).kind === "typed-array") return undefined;
  const key = sortKeyOf(file, comparator, file.scopes.freshName(sort.node, ...namesOfElement(file, list)));
  if (!key) return undefined;
  const method = key.isAscending ? "minBy" : "maxBy";
  const { name, edits } =
    library === "lodash" ? importFromLodash(file, sort.node, method) : importName(file, sort.node, method, library);
  const mark = reads.every((read) => toleratesUndefined(file, read)) ? "" : "!";
  const code = primary(`${name}(${within(Precedence.assignment, codeOf(file, list))}, ${key.callback})${mark}`);
  const caveats = [!!mark && suggestOnly("The `!` keeps the type that the code had.")];
  return mark && !file.isTypeScript ? undefined : { call: `${method}()`, code, edits, caveats };
}

/** `(a, b) => key(a) - key(b)`, or the other way round. */
function sortKeyOf(
  file: ScriptFile,
  comparator: Node,
  name: string,
): { callback: string; isAscending: boolean } | undefined {
  const callback = isFunction(comparator) ? file.callbackOf(comparator) : undefined;
  const sides = callback?.result && numericDifferenceOf(file, callback.result);
  const printer = callback && printerWithArguments(file, callback, [primary(name), primary(name)]);
  const [a, b] = callback?.parameters.map(({ variable }) => variable?.reads ?? []) ?? [];
  if (!a?.length || !b?.length) return undefined;
  if (!sides || !printer || isNullable(typeOf(file, sides.left))) return undefined;
  const isAll = (reads: readonly Node[], side: Node): boolean => lyingIn(reads, side).length === reads.length;
  const isAscending = isAll(a, sides.left) && isAll(b, sides.right);
  const isDescending = isAll(b, sides.left) && isAll(a, sides.right);
  const key = printer.code(sides.left);
  if (key.text !== printer.code(sides.right).text || !(isAscending || isDescending)) return undefined;
  // The key is worked out even for a single element, which a sort never compares.
  const cannotThrow = !/!|\bas\b/.test(key.text);
  return cannotThrow ? { callback: arrow(file, [name], key).text, isAscending } : undefined;
}

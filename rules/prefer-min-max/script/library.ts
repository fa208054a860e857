/** One end of a sorted array as `minBy()` or `maxBy()`. */

import { lyingIn } from "#analysis/syntax";
import { type Code, doubting, imported, namesOfElement, primary, suggestOnly, write } from "#rewrite";
import { cannotThrow } from "#script/effects";
import { isFunction, isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { isNullable, toleratesUndefined, typeOf } from "#script/types";
import { codeOf, importFromLodash, importName, stepsOf } from "#script/write";
import { numericDifferenceOf, printerWithArguments, unlessTypedAsList } from "./comparator.ts";
import type { EndOfSort, Extreme } from "./extreme.ts";

/** Both keep the first of a tie, so neither stands for the last of a sort. */
export function byLibrary(file: ScriptFile, target: EndOfSort): Extreme | undefined {
  const { sort, list, comparator, end, reads } = target;
  const library = file.libraries.find((name) => /^(?:lodash|es-toolkit)/.test(name));
  if (!library || end !== "first" || !comparator) return undefined;
  if (isOptionalChain(sort.node) || !file.mayWriteEs2015) return undefined;
  if (typeOf(file, list).kind === "typed-array") return undefined;
  const key = sortKeyOf(file, target, comparator, file.scopes.freshName(sort.node, ...namesOfElement(file, list)));
  if (!key) return undefined;
  const method = key.isAscending ? "minBy" : "maxBy";
  const name = imported(
    library === "lodash" ? importFromLodash(file, sort.node, method) : importName(file, sort.node, method, library),
  );
  const mark = reads.every((read) => toleratesUndefined(file, read)) ? "" : "!";
  const code = write`${name}(${codeOf(file, list)}, ${key.callback})${mark}`;
  return {
    call: `${method}()`,
    code: doubting(code, !!mark && suggestOnly("The `!` keeps the type that the code had.")),
  };
}

/** `(a, b) => key(a) - key(b)`, or the other way round. */
function sortKeyOf(
  file: ScriptFile,
  { sort, list }: EndOfSort,
  comparator: Node,
  name: string,
): { callback: Code; isAscending: boolean } | undefined {
  const callback = isFunction(comparator) ? file.callbackOf(comparator) : undefined;
  const sides = callback?.result && numericDifferenceOf(file, callback.result);
  const printer = callback && printerWithArguments(file, callback, [primary(name), primary(name)]);
  const [a, b] = callback?.parameters.map(({ variable }) => variable?.reads ?? []) ?? [];
  if (!a?.length || !b?.length) return undefined;
  if (!callback || !sides || !printer || isNullable(typeOf(file, sides.left))) return undefined;
  const isAll = (reads: readonly Node[], side: Node): boolean => lyingIn(reads, side).length === reads.length;
  const isAscending = isAll(a, sides.left) && isAll(b, sides.right);
  const isDescending = isAll(b, sides.left) && isAll(a, sides.right);
  const key = printer.code(sides.left);
  if (key.text !== printer.code(sides.right).text || !(isAscending || isDescending)) return undefined;
  return {
    callback: doubting(
      stepsOf(file).callback([name], key, sort.node),
      unlessTypedAsList(file, callback, list),
      !cannotThrow(file, sides.left) && suggestOnly("The key is then worked out for a single element too."),
    ),
    isAscending,
  };
}

/** One end of sorted numbers as `Math.min()` or `Math.max()`. */

import { binary, choice, doubting, member, primary, suggestOnly, write } from "#rewrite";
import { isFunction, isOptionalChain, type ScriptFile } from "#script/syntax";
import { toleratesUndefined, typeOf } from "#script/types";
import { codeOf } from "#script/write";
import type { EndOfSort, Extreme } from "./extreme.ts";
import { isNeverEmpty, isPath } from "./fold.ts";

/** `sort((a, b) => a - b)`, or the other way round. */
export function byMath(file: ScriptFile, target: EndOfSort): Extreme | undefined {
  const { sort, list, comparator, end, reads } = target;
  const { result, parameters = [] } = (comparator && isFunction(comparator) && file.callbackOf(comparator)) || {};
  if (result?.type !== "BinaryExpression" || result.operator !== "-" || isOptionalChain(sort.node)) return undefined;
  const [left, right] = [result.left, result.right].map((side) =>
    parameters.findIndex(({ variable }) => !!variable && variable === file.scopes.variableOf(side)),
  );
  const { kind, isUnion, written } = typeOf(file, list).element();
  const isNumber = kind === "unknown" || (kind === "number" && (!isUnion || written === kind));
  if (`${left}${right}` !== "01" && `${left}${right}` !== "10") return undefined;
  if (!isNumber || !file.mayIterate || file.scopes.lookUp("Math", sort.node)) return undefined;

  const method = `Math.${(left === 0) === (end === "first") ? "min" : "max"}`;
  const numbers = codeOf(file, list);
  const bare = doubting(write`${method}(...${numbers})`, suggestOnly("Over about 100,000 numbers overflow the stack."));
  const isFilled = binary(member(numbers, "length"), ">", primary("0"));
  const mayGuard = isPath(file, list) && reads.every((read) => toleratesUndefined(file, read));
  const code = isNeverEmpty(file, target)
    ? bare
    : mayGuard
      ? choice(isFilled, bare, primary("undefined"))
      : { ...bare, caveats: [suggestOnly("An empty list then gives an infinity."), ...(bare.caveats ?? [])] };
  return { call: `${method}()`, code };
}

import { readsAfter } from "#analysis/lists";
import { ancestorsOf, callOn, contains, precedes, variableOf } from "#analysis/syntax";
import { functionNameOf } from "#script/idioms";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { announcesChange } from "../mutated-argument.ts";
import type { Reorder } from "./reorder.ts";

/**
 * The list is read again under its own name, or outlives a function that reverses it on every call. A sort is often
 * meant to last, so it counts only where its result gets a second name.
 */
export function isMistakenCopy(file: ScriptFile, { call, list, statement, isStoredBack }: Reorder): boolean {
  if (statement || isStoredBack) return false;
  const { name, node } = call;
  const variable = variableOf(file, list);
  const isReadAgain = (): boolean =>
    !!variable && [...readsAfter(file, variable, node)].some((read) => seesNewOrder(file, node, read));
  if (name === "sort") return !!file.variableInitializedBy(node) && isReadAgain();
  if (isReadAgain()) return true;
  const owner = file.functionOf(node);
  const isField = /^this\.[#\w$.]+$/.test(file.textOf(list));
  const isOuter = !!variable && file.functionOf(variable.declarator) === undefined;
  if (!owner || !isFunction(owner) || announcesChange(functionNameOf(file, owner))) return false;
  return isField || (isOuter && file.isArray(list));
}

/** A later read on the same path, that does not just undo the reversal. */
function seesNewOrder(file: ScriptFile, reorder: Node, read: Node): boolean {
  const { name = "", args: [test] = [] } = callOn(file, read) ?? {};
  const readsIndex = !!test && (file.callbackOf(test)?.parameters.length ?? 0) > 1;
  const asksIfAny = name === "includes" || (file.library.is(name, "quantifies") && !readsIndex);
  const ignoresOrder = asksIfAny || file.library.isAll(name, "reorders", "mutates");
  if (!precedes(reorder, read) || ignoresOrder) return false;
  for (const outer of ancestorsOf(file, reorder)) {
    if (contains(outer, read))
      return (
        !/^(?:IfStatement|ConditionalExpression|SwitchStatement)$/.test(outer.type) ||
        contains(file.childrenOf(outer)[0] ?? outer, reorder)
      );
    const last = outer.type === "BlockStatement" ? outer.body.at(-1) : outer;
    if (last?.type === "ReturnStatement" || last?.type === "ThrowStatement") return false;
  }
  return false;
}

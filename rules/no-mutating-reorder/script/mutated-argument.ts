import { readsAfter } from "#analysis/lists";
import { type Variable, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { argumentsFor } from "#script/idioms";
import { type FunctionNode, isFunction, type Node, type ScriptFile } from "#script/syntax";
import { isFreshArray } from "#script/types";
import { announcesChange, isChangedAnyway, parameterBehind, readsForResult } from "../mutated-argument.ts";
import { functionNameOf } from "./function-name.ts";
import type { Reorder } from "./reorder.ts";

export function isMutatedArgument(file: ScriptFile, { list, statement, isStoredBack }: Reorder): boolean {
  const parameter = parameterBehind(file, list);
  const owner = parameter && functionWithCallersOf(file, parameter);
  if (!owner || isChangedAnyway(file, list)) return false;
  if (!statement) return !isStoredBack || variableOf(file, list) === parameter;
  const isQuery = !announcesChange(functionNameOf(file, owner)) && file.functionOf(statement) === owner;
  return isQuery && !!readsForResult(file, { node: owner, body: owner.body }, statement, list);
}

/** The function whose callers keep the list. A callback's argument, as in `then((xs) => …)`, often has no other owner. */
function functionWithCallersOf(file: ScriptFile, parameter: Variable<Node>): FunctionNode | undefined {
  const owner = file.functionOf(parameter.declarator);
  if (!owner || !isFunction(owner) || parameter.declarator.parent?.type === "RestElement") return undefined;
  const call = file.callOf(owner.parent);
  const isComponent = says(call?.name, "wraps-component");
  if ((call && !isComponent) || says(functionNameOf(file, owner), "in-place")) return undefined;
  return isOnlyGivenCopies(file, parameter) ? undefined : owner;
}

function isOnlyGivenCopies(file: ScriptFile, parameter: Variable<Node>): boolean {
  const passed = argumentsFor(file, parameter);
  if (!passed?.length) return false;
  return passed.every((argument) => {
    const held = variableOf(file, argument);
    const isLastUse = held?.kind === "local" && readsAfter(file, held, argument.parent!).length === 0;
    const origin = isLastUse ? held.initializer : argument;
    return !!origin && isFreshArray(file, origin);
  });
}

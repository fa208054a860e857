import { readsAfter } from "#analysis/lists";
import { type Variable, variableOf } from "#analysis/syntax";
import { type FunctionNode, isFunction, type Node, type ScriptFile } from "#script/syntax";
import { isFreshArray } from "#script/types";
import { announcesChange, isChangedAnyway, parameterBehind, readsForResult, saysInPlace } from "../mutated-argument.ts";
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
  const isComponent = /^(?:memo|forwardRef|observer|useCallback)$/.test(call?.name ?? "");
  if ((call && !isComponent) || saysInPlace(functionNameOf(file, owner))) return undefined;
  return isOnlyGivenCopies(file, owner, parameter) ? undefined : owner;
}

function isOnlyGivenCopies(file: ScriptFile, owner: FunctionNode, parameter: Variable<Node>): boolean {
  const variable =
    owner.type === "FunctionDeclaration" && owner.id
      ? file.scopes.variableOf(owner.id)
      : file.variableInitializedBy(owner);
  const position = owner.params.findIndex((node) => node === parameter.declarator);
  if (variable?.kind !== "local" || variable.reads.length === 0) return false;
  return variable.reads.every((read) => {
    const call = read.parent?.type === "CallExpression" && read.parent.callee === read ? read.parent : undefined;
    const argument = call?.arguments[position];
    const held = variableOf(file, argument);
    const isLastUse = held?.kind === "local" && !!call && readsAfter(file, held, call).length === 0;
    const origin = isLastUse ? held.initializer : argument;
    return !!origin && isFreshArray(file, origin);
  });
}

import { contains, placeOf, type Variable, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { argumentsFor, callsOf, functionNameOf } from "#script/idioms";
import { type FunctionNode, isFunction, type Node, type ScriptFile } from "#script/syntax";
import {
  announcesChange,
  areAllCopies,
  isChangedAnyway,
  isChangeKnown,
  parameterBehind,
  readsForResult,
} from "../mutated-argument.ts";
import type { Reorder } from "./reorder.ts";

export function isMutatedArgument(file: ScriptFile, { list, statement, isStoredBack }: Reorder): boolean {
  const parameter = parameterBehind(file, list);
  const owner = parameter && functionWithCallersOf(file, parameter);
  if (!owner || isChangedAnyway(file, list) || isPartOfRequest(file, parameter, owner, list)) return false;
  if (isChangeKnown(file, declarationOf(file, owner), callsOf(file, owner).calls)) return false;
  if (!statement) return !isStoredBack || variableOf(file, list) === parameter;
  const name = functionNameOf(file, owner);
  const isQuery = !announcesChange(name) && !says(name, "commands") && file.functionOf(statement) === owner;
  return isQuery && !!readsForResult(file, { node: owner, body: owner.body }, statement, list);
}

/** The function whose callers keep the list. A callback's argument, as in `then((xs) => …)`, often has no other owner. */
function functionWithCallersOf(file: ScriptFile, parameter: Variable<Node>): FunctionNode | undefined {
  const owner = file.functionOf(parameter.declarator);
  if (!owner || !isFunction(owner) || parameter.declarator.parent?.type === "RestElement") return undefined;
  const call = file.callOf(owner.parent);
  const isComponent = says(call?.name, "wraps-component");
  if ((call && !isComponent) || says(functionNameOf(file, owner), "in-place")) return undefined;
  return areAllCopies(file, argumentsFor(file, parameter)) ? undefined : owner;
}

/** A part of what a framework has made for this one call: `@Body() order`, `{ tags }: SearchInput`, `request.tags`. */
function isPartOfRequest(file: ScriptFile, parameter: Variable<Node>, owner: FunctionNode, list: Node): boolean {
  const written = owner.params.find((each) => contains(each, parameter.declarator));
  if (written?.decorators?.length) return true;
  if (written === parameter.declarator && variableOf(file, list) === parameter) return false;
  const type = written && "typeAnnotation" in written && written.typeAnnotation;
  return says(parameter.name, "request") || (!!type && /(?:Input|Request|Dto|DTO|Args)$/.test(file.textOf(type)));
}

/** The statement or class member that a comment on the function stands above. */
function declarationOf(file: ScriptFile, owner: FunctionNode): Node {
  const { parent } = owner;
  return "key" in parent ? parent : (placeOf(file, owner)?.statement ?? owner);
}

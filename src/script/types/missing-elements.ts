/** A read beyond the end of a list, and the copy of a hole, give `undefined`, though no type says so. */

import { returnsOf } from "#analysis/flow";
import { callOn, numberOf } from "#analysis/syntax";
import { keyOf, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { mayHaveHoles } from "./holes.ts";
import type { ScriptType } from "./model.ts";
import { copiedBy } from "./receivers.ts";
import { typeOf } from "./type-of.ts";
import { typeOfBinding } from "./variables.ts";

const MOST_ORIGINS = 200;

/** Whether an element may be `undefined`: by its type, or by how the file fills the list. */
export function mayHoldUndefined(file: ScriptFile, list: Node): boolean {
  const element = typeOf(file, list).element();
  if (element.mayBeUndefined) return true;
  const origins = new Set([unwrap(list)]);
  for (const node of origins) {
    if (mayReadBeyondEnd(file, node) && [typeOf(file, node).kind, "mixed"].includes(element.kind)) return true;
    const copied = node.type === "SpreadElement" ? node.argument : copiedBy(file, node);
    if (copied && mayHaveHoles(file, copied)) return true;
    if (origins.size < MOST_ORIGINS) for (const next of ingredientsOf(file, node)) origins.add(unwrap(next));
  }
  return false;
}

export function mayReadBeyondEnd(file: ScriptFile, node: Node): boolean {
  const variable = file.scopes.variableOf(node);
  const name = variable && file.scopes.bindingOf(variable)?.identifiers[0];
  if (name?.parent.type === "ArrayPattern")
    return mayLack(typeOfBinding(file, name.parent), name.parent.elements.indexOf(name));
  if (node.type !== "MemberExpression" || keyOf(node) !== undefined) return false;
  // A loop keeps its own index within the list.
  const index = file.scopes.variableOf(node.property);
  if (index?.statement?.parent?.type === "ForStatement") return false;
  return mayLack(typeOf(file, node.object), numberOf(file, node.property) ?? Infinity);
}

function mayLack({ kind, minLength }: ScriptType, index: number): boolean {
  return /array$|^string$/.test(kind) && index >= minLength;
}

/** The lists and the values that a list or a value is made from. */
function ingredientsOf(file: ScriptFile, node: Node): readonly Node[] {
  if (node.type === "ArrayExpression") return node.elements.filter((element) => element !== null);
  if (node.type === "SpreadElement") return [node.argument];
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "LogicalExpression") return [node.right];
  const variable = file.scopes.variableOf(node);
  if (variable) {
    const added = variable.reads.map((read) => callOn(file, read)).filter((call) => file.library.is(call, "appends"));
    const assigned = variable.writes.map(({ parent }) => (parent?.type === "AssignmentExpression" ? parent.right : []));
    return [variable.initializer ?? [], ...assigned, ...added.map((call) => call?.args ?? [])].flat();
  }
  const { receiver, name, args = [] } = file.callOf(node) ?? {};
  if (!receiver || !file.isArray(node)) return [];
  const mapper = /^(?:map|flatMap)$/.test(name ?? "") && args[0] && file.callbackOf(args[0]);
  return mapper ? returnsOf(file, mapper).flatMap(({ value }) => value ?? []) : [receiver, ...args];
}

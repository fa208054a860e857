/** A read beyond the end of a list, and the copy of a hole, give `undefined`, though no type says so. */

import { returnsOf } from "#analysis/flow";
import { numberOf, originOf, precedes, rootOf } from "#analysis/syntax";
import { keyOf, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { mayHaveHoles, storedThrough, tableOf } from "./holes.ts";
import type { ScriptType } from "./model.ts";
import { copiedBy } from "./receivers.ts";
import { typeOf } from "./type-of.ts";
import { typeOfBinding } from "./variables.ts";

const MOST_ORIGINS = 200;

/** Whether an element may be `undefined`: by its type, or by how the file fills the list. */
export function mayHoldUndefined(file: ScriptFile, list: Node): boolean {
  const element = typeOf(file, list).element();
  if (element.mayBeUndefined) return true;
  for (const node of originsOf(file, list)) {
    if (mayReadBeyondEnd(file, node) && [typeOf(file, node).kind, "mixed"].includes(element.kind)) return true;
    if (mayMissGroup(file, node)) return true;
    const copied = node.type === "SpreadElement" ? node.argument : copiedBy(file, node);
    if (copied && mayHaveHoles(file, copied)) return true;
  }
  return false;
}

/** Stricter than the opposite of `mayHoldUndefined`: all that goes into the list has a form that cannot miss. */
export function holdsNoUndefined(file: ScriptFile, list: Node): boolean {
  const origins = [...originsOf(file, list)];
  return (
    !mayHoldUndefined(file, list) && origins.length < MOST_ORIGINS && origins.every((node) => cannotMiss(file, node))
  );
}

function cannotMiss(file: ScriptFile, node: Node): boolean {
  if (node.type === "MemberExpression")
    return keyOf(node) !== undefined || (file.isArray(node.object) && !mayReadBeyondEnd(file, node));
  if (node.type !== "Identifier")
    return /^(?:\w*Literal|SpreadElement|JSX\w+|(?:Array|Object|New|Call|This|Await|Binary|Unary|Logical|Conditional|\w*Function)Expression)$/.test(
      node.type,
    );
  const variable = file.scopes.variableOf(node);
  const name = variable && file.scopes.bindingOf(variable)?.identifiers[0];
  return !name || (name.parent.type !== "ArrayPattern" && !precedes(node, name));
}

function originsOf(file: ScriptFile, list: Node): Set<Node> {
  const origins = new Set([unwrap(list)]);
  for (const node of origins)
    if (origins.size < MOST_ORIGINS) for (const next of ingredientsOf(file, node)) origins.add(unwrap(next));
  return origins;
}

/** `split`, `match` and `exec` give `undefined` for a group that takes no part in the match. */
function mayMissGroup(file: ScriptFile, node: Node): boolean {
  const { name = "", receiver, args: [first] = [] } = file.callOf(node) ?? {};
  const pattern = /^(?:split|match)$/.test(name) ? first : name === "exec" ? receiver : undefined;
  if (!pattern || typeOf(file, pattern).kind === "string") return false;
  const origin = originOf(file, pattern);
  if (origin.type !== "Literal" || !("regex" in origin)) return true;
  const hasGroup = /\((?!\?(?:[:=!]|<[=!]))/.test(origin.regex.pattern.replace(/\\./g, ""));
  return hasGroup && !(name === "match" && origin.regex.flags.includes("g"));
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
  if (node.type === "LogicalExpression") return file.callOf(node.left) ? [node.left, node.right] : [node.right];
  const variable = file.scopes.variableOf(node);
  if (variable) {
    const assigned = variable.writes.map(({ parent }) => (parent?.type === "AssignmentExpression" ? parent.right : []));
    // A swap moves what the list holds already.
    const stored = variable.reads
      .flatMap((read) => storedThrough(file, read))
      .filter(
        (value) =>
          value.type !== "MemberExpression" ||
          value.parent.type !== "AssignmentExpression" ||
          rootOf(file, value) !== variable,
      );
    return [variable.initializer ?? tableOf(file, node) ?? [], ...assigned, ...stored].flat();
  }
  const { receiver, name, args = [] } = file.callOf(node) ?? {};
  if (!receiver || !file.isArray(node)) return [];
  const callback = name === "from" ? args[1] : /^(?:map|flatMap)$/.test(name ?? "") && args[0];
  const mapper = callback && file.callbackOf(callback);
  return mapper ? returnsOf(file, mapper).flatMap(({ value }) => value ?? []) : [receiver, ...args];
}

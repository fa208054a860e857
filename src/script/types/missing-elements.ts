/** A read beyond the end of a list or of a missing key, and the copy of a hole, give `undefined`, though no type says so. */

import { returnsOf } from "#analysis/flow";
import { Memo, numberOf, originOf, precedes, rootOf, subtreeOf, type Variable } from "#analysis/syntax";
import { isWritten, keyOf, type Node, type NodeOf, type ScriptFile, unwrap } from "#script/syntax";
import { withAliases } from "./aliases.ts";
import { targetsOf } from "./callbacks.ts";
import { isIndexedByChecker } from "./checker.ts";
import { firstValuesOf, mayHaveHoles, storedThrough, tableOf } from "./holes.ts";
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
    if (mayMiss(file, node) && [typeOf(file, node).kind, "mixed"].includes(element.kind)) return true;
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
  if (node.type === "MemberExpression") return !mayMiss(file, node);
  if (node.type !== "Identifier")
    return /^(?:\w*Literal|SpreadElement|JSX\w+|(?:Array|Object|New|Call|This|Await|Binary|Unary|Logical|Conditional|\w*Function)Expression)$/.test(
      node.type,
    );
  const variable = file.scopes.variableOf(node);
  const name = variable && file.scopes.bindingOf(variable)?.identifiers[0];
  if (file.hasImplicitNull && file.scopes.isGlobal(node, "undefined")) return false;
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

/** Whether a value may be `undefined`: by its type, or because it comes from a lookup that may miss. */
export function mayGiveUndefined(file: ScriptFile, value: Node): boolean {
  if (typeOf(file, value).mayBeUndefined) return true;
  const sources = new Set([unwrap(value)]);
  for (const node of sources) {
    if (mayMiss(file, node) || sources.size > MOST_ORIGINS) return true;
    for (const next of sourcesOf(file, node)) sources.add(unwrap(next));
  }
  return false;
}

/** The expressions whose `undefined` a value would hand on. */
function sourcesOf(file: ScriptFile, node: Node): readonly Node[] {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "LogicalExpression") return node.operator === "&&" ? [node.left, node.right] : [node.right];
  if (node.type === "CallExpression")
    return (targetsOf(file, node.callee) ?? []).flatMap((target) =>
      returnsOf(file, { node: target, body: target.body }).flatMap(({ value }) => value ?? []),
    );
  const variable = isWritten(node) ? undefined : file.scopes.variableOf(node);
  return variable ? [variable.initializer ?? [], ...assignedTo(variable)].flat() : [];
}

function assignedTo({ writes }: Variable<Node>): Node[] {
  return writes.flatMap(({ parent }) => (parent?.type === "AssignmentExpression" ? parent.right : []));
}

/** A read by a computed key or of an index signature, also in a pattern, or an optional value under a `!`. */
function mayMiss(file: ScriptFile, node: Node): boolean {
  const asserted = node.parent?.type === "TSNonNullExpression" ? typeOf(file, node, "syntax") : undefined;
  if (asserted?.mayBeUndefined && asserted.kind !== "unknown") return true;
  const variable = file.scopes.variableOf(node);
  const name = variable && file.scopes.bindingOf(variable)?.identifiers[0];
  const holder = name?.parent;
  if (name && holder?.type === "ArrayPattern")
    return mayLack(typeOfBinding(file, holder), holder.elements.indexOf(name));
  if (holder?.type === "Property")
    return mayLackKey(file, holder.parent, typeOfBinding(file, holder.parent), keyOf(holder));
  if (node.type !== "MemberExpression") return false;
  const [owner, key] = [typeOf(file, node.object), keyOf(node)];
  if (key !== undefined || !isList(owner))
    return mayLackKey(file, node.object, typeOf(file, node.object, "syntax"), key);
  return !isKeptWithin(file, node) && mayLack(owner, numberOf(file, node.property) ?? Infinity);
}

function mayLackKey(file: ScriptFile, owner: Node, written: ScriptType, key: string | undefined): boolean {
  if (key === undefined) return true;
  return isIndexedByChecker(file, owner, key) ?? written.member("[computed]").kind !== "unknown";
}

/** A loop keeps its index within the list whose length it asks for. */
function isKeptWithin(file: ScriptFile, { object, property }: NodeOf<"MemberExpression">): boolean {
  const loop = file.scopes.variableOf(property)?.statement?.parent;
  if (loop?.type !== "ForStatement") return false;
  return [loop.init, loop.test]
    .flatMap((part) => (part ? [...subtreeOf(file, part)] : []))
    .some((part) => {
      const size = file.expressionOf(originOf(file, part));
      return size.kind === "size" && file.same(size.of, object);
    });
}

function isList({ kind }: ScriptType): boolean {
  return /array$|^string$/.test(kind);
}

function mayLack(list: ScriptType, index: number): boolean {
  return isList(list) && index >= list.minLength;
}

/** The lists and the values that a list or a value is made from. */
function ingredientsOf(file: ScriptFile, node: Node): readonly Node[] {
  if (node.type === "ArrayExpression") return node.elements.filter((element) => element !== null);
  if (node.type === "SpreadElement") return [node.argument];
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "LogicalExpression") return file.callOf(node.left) ? [node.left, node.right] : [node.right];
  const variable = file.scopes.variableOf(node);
  if (variable) {
    // A parameter's type then says nothing of `undefined`, but what the file passes for it does.
    const passed = file.hasImplicitNull && variable.kind === "parameter" ? firstValuesOf(file, variable) : [];
    return [variable.initializer ?? tableOf(file, node) ?? [], ...passed, ...putInto(file, variable)].flat();
  }
  const { receiver, name, args = [] } = file.callOf(node) ?? {};
  if (!receiver || !file.isArray(node)) return [];
  const callback = name === "from" ? args[1] : /^(?:map|flatMap)$/.test(name ?? "") && args[0];
  const mapper = callback && file.callbackOf(callback);
  return mapper ? returnsOf(file, mapper).flatMap(({ value }) => value ?? []) : [receiver, ...args];
}

const laterValues = new Memo<readonly Node[]>();

function putInto(file: ScriptFile, variable: Variable<Node>): readonly Node[] {
  // A swap moves what the list holds already.
  const isNew = (value: Node): boolean =>
    value.type !== "MemberExpression" ||
    value.parent.type !== "AssignmentExpression" ||
    rootOf(file, value) !== variable;
  return laterValues.of(variable, "all", () => [
    ...assignedTo(variable),
    ...withAliases(file, variable.reads)
      .flatMap((read) => storedThrough(file, read))
      .filter(isNew),
  ]);
}

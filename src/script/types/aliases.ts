/** The other names under which the file reaches one object. */

import { Memo } from "#analysis/syntax";
import { builtInFunction } from "#script/library";
import {
  definitionsIn,
  type FunctionNode,
  isFunction,
  keyOf,
  type Node,
  type ScriptFile,
  withWrappers,
} from "#script/syntax";
import { functionNamedBy } from "./callbacks.ts";

const MOST_ALIASES = 400;

const members = new Memo<readonly Node[]>();

/** These uses, and those of each variable, property, parameter and result that one hands the object to. All have their wrappers. */
export function withAliases(file: ScriptFile, uses: readonly Node[]): Node[] {
  const all = new Set(uses.map(withWrappers));
  const most = all.size + MOST_ALIASES;
  for (const use of all)
    if (all.size < most) for (const next of handedOnBy(file, use) ?? []) all.add(withWrappers(next));
  return [...all];
}

/** Where the value shows up next, if the use hands it to a place that the file shows. */
export function handedOnBy(file: ScriptFile, use: Node): readonly Node[] | undefined {
  const { parent } = use;
  switch (parent?.type) {
    case "ConditionalExpression":
    case "LogicalExpression":
      return [parent];
    case "VariableDeclarator":
      return readsOf(file, parent.id);
    case "AssignmentExpression":
    case "AssignmentPattern":
      return parent.right === use ? readsOf(file, parent.left) : [];
    case "Property":
    case "PropertyDefinition":
      return parent.value === use ? readsOfProperty(file, keyOf(parent)) : undefined;
    case "NewExpression":
    case "CallExpression": {
      const position = parent.arguments.findIndex((each) => each === use);
      if (position === 0 && file.textOf(parent.callee) === "Object.freeze") return [parent];
      const parameter = position < 0 ? undefined : calleeOf(file, parent.callee)?.params[position];
      return parameter && readsOf(file, parameter.type === "AssignmentPattern" ? parameter.left : parameter);
    }
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return callsOf(file, file.functionOf(use));
    default:
      return undefined;
  }
}

/** Every `a.name` of the file. */
export function membersNamed(file: ScriptFile, name: string | undefined): readonly Node[] | undefined {
  if (name === undefined || !/^#?[\w$]+$/.test(name)) return undefined;
  return members.of(file, name, () =>
    file.nodesAt(wordPattern(name), "MemberExpression").filter((use) => keyOf(use) === name),
  );
}

/** `Object.assign(target, …)`, `Reflect.set(target, …)` and the like, which may write any property. */
export function isPatched(file: ScriptFile, target: Node): boolean {
  const { parent: call } = target;
  const callee = call?.type === "CallExpression" && call.arguments[0] === target ? file.textOf(call.callee) : "";
  return callee !== "Object.freeze" && !!builtInFunction(callee)?.traits.includes("mutates-argument");
}

function readsOf(file: ScriptFile, holder: Node): readonly Node[] | undefined {
  return holder.type === "MemberExpression"
    ? readsOfProperty(file, keyOf(holder))
    : file.scopes.variableOf(holder)?.reads;
}

function readsOfProperty(file: ScriptFile, name: string | undefined): readonly Node[] | undefined {
  const accesses = membersNamed(file, name);
  if (!accesses || name === undefined) return undefined;
  return members.of(file, `{${name}}`, () => [
    ...accesses,
    ...file
      .nodesAt(wordPattern(name), "Property")
      .flatMap(
        (part) =>
          (part.parent.type === "ObjectPattern" && keyOf(part) === name && file.scopes.variableOf(part.value)?.reads) ||
          [],
      ),
  ]);
}

function wordPattern(name: string): RegExp {
  return new RegExp(`(?<![\\w$#])${name.replaceAll("$", "\\$")}(?![\\w$])`, "g");
}

/** A function, or the constructor of a class. */
export function calleeOf(file: ScriptFile, callee: Node): FunctionNode | undefined {
  const declaration = file.scopes.variableOf(callee)?.declarator;
  return declaration?.type === "ClassDeclaration"
    ? definitionsIn(declaration, "constructor").find(isFunction)
    : functionNamedBy(file, callee);
}

function callsOf(file: ScriptFile, owner: Node | undefined): Node[] | undefined {
  if (!owner || !isFunction(owner)) return undefined;
  const name = (owner.id && file.scopes.variableOf(owner.id)) ?? file.variableInitializedBy(owner);
  const uses = "key" in owner.parent ? membersNamed(file, keyOf(owner.parent)) : name?.reads;
  const isGetter = Reflect.get(owner.parent, "kind") === "get";
  return uses?.flatMap((use) =>
    isGetter ? [use] : use.parent?.type === "CallExpression" && use.parent.callee === use ? [use.parent] : [],
  );
}

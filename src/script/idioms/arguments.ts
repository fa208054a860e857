import type { Call, Variable } from "#analysis/syntax";
import { type FunctionNode, isFunction, type Node, type ScriptFile } from "#script/syntax";

/** An argument that is plainly no single function: a literal, an object, an array or a spread. */
export function isData({ type }: Node): boolean {
  return /Literal$|^(?:Object|Array)Expression$|^SpreadElement$/.test(type);
}

/** The calls of a function in the file, and whether it has no other use, here or elsewhere. */
export function callsOf(file: ScriptFile, owner: FunctionNode): { calls: Call<Node>[]; isAll: boolean } {
  const { parent } = owner;
  if (parent.type === "MethodDefinition" || parent.type === "PropertyDefinition") {
    const name = file.textOf(parent.key);
    const uses = /^#?\w+$/.test(name) ? file.nodesAt(new RegExp(`(?<=\\.)${name}\\b`, "g"), "MemberExpression") : [];
    const calls = uses.flatMap((use) => (use.object.type === "ThisExpression" && callThrough(file, use)) || []);
    const isPrivate = parent.accessibility === "private" || name.startsWith("#");
    return { calls, isAll: isPrivate && calls.length === uses.length };
  }
  const named =
    owner.type === "FunctionDeclaration" && owner.id
      ? file.scopes.variableOf(owner.id)
      : file.variableInitializedBy(owner);
  const calls = named?.reads.flatMap((read) => callThrough(file, read) ?? []) ?? [];
  return { calls, isAll: named?.kind === "local" && calls.length === named.reads.length };
}

function callThrough(file: ScriptFile, callee: Node): Call<Node> | undefined {
  return callee.parent?.type === "CallExpression" && callee.parent.callee === callee
    ? file.callOf(callee.parent)
    : undefined;
}

/** What each call passes for a parameter, where its function is private and is only ever called with one. */
export function argumentsFor(file: ScriptFile, { declarator }: Variable<Node>): Node[] | undefined {
  const owner = file.functionOf(declarator);
  if (!owner || !isFunction(owner)) return undefined;
  const index = owner.params.findIndex((parameter) => parameter === declarator);
  const { calls, isAll } = callsOf(file, owner);
  const passed = calls.map(({ args }) => args[index]);
  return isAll && passed.every((argument) => !!argument) ? passed : undefined;
}

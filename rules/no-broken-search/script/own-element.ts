import { type Call, callGiven, lyingIn, originOf, rootOf, variableOf } from "#analysis/syntax";
import type { Node, ScriptFile } from "#script/syntax";

/** Whether the value that `indexOf()` seeks was taken from the same list, and so is sure to be found. */
export function seeksOwnElement(file: ScriptFile, { receiver, args: [sought] }: Call<Node>): boolean {
  if (!receiver || !sought) return false;
  const origin = originOf(file, sought);
  const { declarator, statement, kind } = variableOf(file, origin) ?? {};
  const loop = statement?.parent?.type === "ForOfStatement" ? statement.parent.right : undefined;
  const owner = kind === "parameter" && declarator ? file.functionOf(declarator) : undefined;
  const source = loop ?? (owner && callGiven(file, owner)?.receiver) ?? origin;
  return !variableOf(file, source) || source !== origin ? file.textOf(source).includes(file.textOf(receiver)) : false;
}

/** `parentOf(id).children.findIndex((child) => child.id === id)`: the list was looked up by what is sought in it. */
export function searchesOwnList(file: ScriptFile, { receiver, args: [sought] }: Call<Node>): boolean {
  const root = receiver && rootOf(file, receiver);
  const value = root?.initializer && file.unwrap(root.initializer);
  const lookup = value && file.callOf(value.type === "AwaitExpression" ? value.argument : value);
  const keys = lookup?.args.flatMap((arg) => variableOf(file, arg) ?? []) ?? [];
  return !!sought && keys.some(({ reads }) => lyingIn(reads, sought).length > 0);
}

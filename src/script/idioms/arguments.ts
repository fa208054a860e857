import type { Variable } from "#analysis/syntax";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";

/** An argument that is plainly no single function: a literal, an object, an array or a spread. */
export function isData({ type }: Node): boolean {
  return /Literal$|^(?:Object|Array)Expression$|^SpreadElement$/.test(type);
}

/** What each call passes for a parameter, where its function is local and is only ever called with one. */
export function argumentsFor(file: ScriptFile, { declarator }: Variable<Node>): Node[] | undefined {
  const owner = file.functionOf(declarator);
  if (!owner || !isFunction(owner)) return undefined;
  const index = owner.params.findIndex((parameter) => parameter === declarator);
  const named =
    owner.type === "FunctionDeclaration" && owner.id
      ? file.scopes.variableOf(owner.id)
      : file.variableInitializedBy(owner);
  if (named?.kind !== "local") return undefined;
  const passed = named.reads.map((read) =>
    read.parent?.type === "CallExpression" && read.parent.callee === read ? read.parent.arguments[index] : undefined,
  );
  return passed.every((argument) => !!argument) ? passed : undefined;
}

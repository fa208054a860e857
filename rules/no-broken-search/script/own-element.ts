import { type Call, callGiven, originOf, variableOf } from "#analysis/syntax";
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

/** Whether code means the same, and still compiles, once it stands in an arrow function that is called at once. */

import { contains, type Located, rootOf, subtreeOf } from "#analysis/syntax";
import { type Caveat, type Caveats, quote, reportOnly, suggestOnly } from "#rewrite";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { isEvolving, narrowingOf } from "#script/types";

/** `region` is all that the rewrite replaces: what is declared or tested there moves along. */
export function callbackCaveats(file: ScriptFile, moved: readonly Node[], region: Located): Caveats {
  return moved.flatMap((root) =>
    [...subtreeOf(file, root, (node) => !isFunction(node))].flatMap((node) => obstacleAt(file, node, region) ?? []),
  );
}

function obstacleAt(file: ScriptFile, node: Node, region: Located): Caveat | undefined {
  if (node.type === "AwaitExpression" || node.type === "YieldExpression") {
    return reportOnly(`A callback cannot \`${node.type === "AwaitExpression" ? "await" : "yield"}\`.`);
  }
  if (!file.isTypeScript || (node.type !== "Identifier" && node.type !== "MemberExpression")) return undefined;
  const root = rootOf(file, node);
  if (root && contains(region, root.declarator)) return undefined;
  // A constant keeps its narrowed type in a callback. A property, or a variable that is assigned, does not.
  if (node.type === "Identifier" && (!root || isSteady(file, node))) return undefined;
  const narrowing = narrowingOf(file, node, region);
  const name = quote(file.textOf(node));
  if (narrowing === "possible")
    return suggestOnly(`This assumes that \`${name}\` needs no narrowing, which ends at a callback.`);
  return narrowing && reportOnly(`TypeScript would forget what it knows of \`${name}\` inside a callback.`);
}

function isSteady(file: ScriptFile, name: Node): boolean {
  const variable = file.scopes.variableOf(name);
  if (!variable || variable.writes.length > 0) return !variable;
  const { statement, initializer, declarator } = variable;
  if (statement?.type !== "VariableDeclaration") return true;
  return statement.kind === "const" && !isEvolving(declarator, initializer);
}

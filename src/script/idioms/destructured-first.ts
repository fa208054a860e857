import type { Destructured } from "#analysis/loops";
import { listReadAtZero, originOf, type Variable } from "#analysis/syntax";
import type { Node, ScriptFile } from "#script/syntax";

/** `[first, ...rest] = xs`, `[{ name }] = xs` and `{ name } = xs[0]` */
export function destructuredFromList(
  file: ScriptFile,
  { declarator, name }: Variable<Node>,
): Destructured<Node> | undefined {
  if (declarator.type !== "VariableDeclarator" || !declarator.init) return undefined;
  const { id, init } = declarator;
  if (id.type === "Identifier") return undefined;
  const [first, second] = id.type === "ArrayPattern" ? id.elements : [id];
  if (second?.type === "RestElement" && file.textOf(second.argument) === name) return { list: init, part: "rest" };
  const list = id.type === "ArrayPattern" ? init : listReadAtZero(file, originOf(file, init));
  const path = first ? pathTo(first, name) : undefined;
  return list && path !== undefined ? { list, part: "first", path } : undefined;
}

function pathTo(pattern: Node, name: string): string | undefined {
  if (pattern.type === "Identifier") return pattern.name === name ? "" : undefined;
  for (const property of pattern.type === "ObjectPattern" ? pattern.properties : []) {
    if (property.type !== "Property" || property.computed || property.key.type !== "Identifier") continue;
    const path = pathTo(property.value, name);
    if (path !== undefined) return `.${property.key.name}${path}`;
  }
  return undefined;
}

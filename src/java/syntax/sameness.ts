import { contains } from "#analysis/syntax";
import type { JavaFile } from "./file.ts";
import type { JavaNode } from "./node.ts";
import { variableOf } from "./scopes.ts";
import { unwrap } from "./tree.ts";

/** Variables that the two declare for themselves, such as lambda parameters, match by name. */
export function same(file: JavaFile, left: JavaNode, right: JavaNode): boolean {
  const pending: [JavaNode, JavaNode][] = [[left, right]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const a = unwrap(pair[0]);
    const b = unwrap(pair[1]);
    if (a === b) continue;
    const variableA = variableOf(file, a);
    const variableB = variableOf(file, b);
    if (variableA || variableB) {
      if (variableA === variableB) continue;
      if (!variableA || !variableB || variableA.name !== variableB.name) return false;
      if (!contains(left, variableA.declarator) || !contains(right, variableB.declarator)) return false;
    } else {
      if (a.type !== b.type || a.children.length !== b.children.length) return false;
      if (ownTokensOf(file, a) !== ownTokensOf(file, b)) return false;
      a.children.forEach((child, index) => pending.push([child, b.children[index]!]));
    }
  }
  return true;
}

/** The node's keywords and punctuation, with a mark in place of each child. */
function ownTokensOf(file: JavaFile, node: JavaNode): string {
  if (node.type.endsWith("_literal") || node.type.endsWith("_fragment")) return node.text;
  let tokens = "";
  let offset = node.range[0];
  for (const { range } of node.children) {
    tokens += `${file.text.slice(offset, range[0])}#`;
    offset = range[1];
  }
  return (tokens + file.text.slice(offset, node.range[1])).replace(/\/\/.*|\/\*[^]*?\*\/|\s+/g, "");
}

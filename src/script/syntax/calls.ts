import type { Call } from "#analysis/syntax";
import type { ScriptFile } from "./file.ts";
import { keyOf, type Node, unwrap } from "./node.ts";

export function callOf(expression: Node): Call<Node> | undefined {
  const node = unwrap(expression);
  if (node.type !== "CallExpression") return undefined;
  const callee = unwrap(node.callee);
  const args = node.arguments;
  if (callee.type === "Identifier") {
    return { node, receiver: undefined, name: callee.name, nameRange: callee.range, args };
  }
  if (callee.type !== "MemberExpression") return undefined;
  const name = keyOf(callee);
  return name === undefined
    ? undefined
    : { node, receiver: callee.object, name, nameRange: callee.property.range, args };
}

/** Whether the call is a method of this global, as in `Array.from(…)`. */
export function isStaticCall(file: ScriptFile, call: Call<Node>, owner: string, ...names: string[]): boolean {
  return names.includes(call.name) && !!call.receiver && file.scopes.isGlobal(call.receiver, owner);
}

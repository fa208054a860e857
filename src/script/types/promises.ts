import { originOf } from "#analysis/syntax";
import type { Node, ScriptFile } from "#script/syntax";
import { functionNamedBy } from "./callbacks.ts";
import { checkedTypeOf, checksNull } from "./checker.ts";
import { isNullable } from "./model.ts";

/** Whether the expression is a call that always gives a promise, or a constant that holds what one gave. */
export function givesPromise(file: ScriptFile, node: Node): boolean {
  const origin = originOf(file, node);
  if (origin.type === "NewExpression") return file.scopes.isGlobal(origin.callee, "Promise");
  if (origin.type !== "CallExpression" || origin.parent.type === "ChainExpression") return false;
  const called = functionNamedBy(file, origin.callee);
  if (called?.async) return !called.generator;
  if (called?.returnType) return /^:\s*Promise<[^|]*>$/.test(file.textOf(called.returnType));
  const call = file.callOf(origin);
  if (call?.name === "then" && call.receiver && call.args.some((arg) => functionNamedBy(file, arg))) return true;
  // Without `strictNullChecks`, a call that is declared to give a promise may be a lookup that finds none.
  const type = checksNull(file) ? checkedTypeOf(file, origin) : undefined;
  return type?.kind === "object" && !isNullable(type) && type.member("then").kind === "object";
}

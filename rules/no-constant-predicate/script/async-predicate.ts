import { headOfCallback } from "#analysis/flow";
import { type Call, callOn, userOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { builtInMethod } from "#script/library";
import { isFunction, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { functionNamedBy, typeOf } from "#script/types";
import type { Found, Site } from "../predicate.ts";

export function asyncPredicate(file: ScriptFile, { call, argument, callback }: Site<Node>): Found | undefined {
  const result = callback.result && unwrap(callback.result);
  const called = result?.type === "CallExpression" ? functionNamedBy(file, result.callee) : undefined;
  const isAsync = [callback.node, called].some((node) => node && isFunction(node) && node.async);
  if (!isAsync || mayAwaitAnswers(file, call)) return undefined;
  return { at: headOfCallback(file, argument, callback), messageId: "promise", data: { method: call.name } };
}

/** Node's streams and some promise libraries have these methods too, and wait for the predicate. */
function mayAwaitAnswers(file: ScriptFile, { node, receiver = node }: Call<Node>): boolean {
  if (typeOf(file, receiver).kind !== "unknown") return false;
  let end = node;
  for (let next = callOn(file, end); next; next = callOn(file, end)) {
    if (says(next.name, "awaits") || !builtInMethod(next.name, "Array")) return true;
    end = next.node;
  }
  const user = userOf(file, end);
  const isAwaited = user?.type === "AwaitExpression" || (user?.type === "ForOfStatement" && user.await);
  return isAwaited || says(file.textOf(receiver), "asynchronous");
}

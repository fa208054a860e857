import { headOfCallback } from "#analysis/flow";
import { type Formula, testsIn } from "#analysis/predicates";
import { type Call, callOn, userOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { quote } from "#rewrite";
import { builtInMethod } from "#script/library";
import { isFunction, isTested, type Node, type ScriptFile } from "#script/syntax";
import { givesPromise, typeOf } from "#script/types";
import type { Found, Site } from "../predicate.ts";
import { returnsMatter } from "./returns.ts";

export function asyncPredicate(file: ScriptFile, { call, argument, callback }: Site<Node>): Found | undefined {
  const { node, result } = callback;
  const isAsync = (isFunction(node) && node.async) || (!!result && givesPromise(file, result));
  if (!isAsync || mayAwaitAnswers(file, call)) return undefined;
  return { at: headOfCallback(file, argument, callback), messageId: "promise", data: { method: call.name } };
}

/** `(user) => !mayEnter(user)` and `(user) => user.active && mayEnter(user)`, where `mayEnter` is async. */
export function testedPromise(
  file: ScriptFile,
  site: Site<Node>,
  conditions: readonly Formula<Node>[],
): Found | undefined {
  const promise = conditions.flatMap(testsIn).find(({ node, comparison }) => !comparison && givesPromise(file, node));
  if (!promise || (!isTested(promise.node) && (!returnsMatter(file, site) || mayAwaitAnswers(file, site.call))))
    return undefined;
  return { at: promise.node, messageId: "testedPromise", data: { value: quote(file.textOf(promise.node)) } };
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

import { returnsOf } from "#analysis/flow";
import { type Callback, userOf } from "#analysis/syntax";
import { runsOffEnd } from "#script/effects";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import type { Site } from "../predicate.ts";

/** With its result dropped, the call is a loop. A generator gives an iterator, whatever it returns. */
export function returnsMatter(file: ScriptFile, { call, callback: { node } }: Site<Node>): boolean {
  return userOf(file, call.node)?.type !== "ExpressionStatement" && !(isFunction(node) && node.generator);
}

export function mayGiveNothing(file: ScriptFile, callback: Callback<Node>): boolean {
  const { body } = callback;
  return (
    body.type === "BlockStatement" && (returnsOf(file, callback).some(({ value }) => !value) || runsOffEnd(file, body))
  );
}

import { headOfCallback, returnsOf } from "#analysis/flow";
import { isSteady } from "#analysis/predicates";
import type { Callback } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { insertAt, type Rewrite, suggestOnly } from "#rewrite";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import type { Found, Site } from "../predicate.ts";
import { mayGiveNothing, returnsMatter } from "./returns.ts";

export function missingReturn(file: ScriptFile, site: Site<Node>): Found | undefined {
  const { call, argument, callback } = site;
  const { body } = callback;
  if (body.type !== "BlockStatement" || !returnsMatter(file, site)) return undefined;
  if (returnsOf(file, callback).some(({ value }) => value) || !mayGiveNothing(file, callback)) return undefined;
  return {
    at: headOfCallback(file, argument, callback),
    messageId: "noReturn",
    data: { method: call.name },
    rewrites: [returningLast(file, callback, body.body.at(-1))],
  };
}

function returningLast(file: ScriptFile, callback: Callback<Node>, last: Node | undefined): Rewrite | undefined {
  if (last?.type !== "ExpressionStatement" || (isFunction(callback.node) && callback.node.returnType)) return undefined;
  if (!isSteady(file, callback, last.expression) || isVoid(file, last.expression)) return undefined;
  return {
    label: "Return the last expression.",
    edits: [insertAt(last.range[0], "return ")],
    caveats: [suggestOnly("Elements can then pass.")],
  };
}

function isVoid(file: ScriptFile, expression: Node): boolean {
  return says(file.callOf(expression)?.name, "gives-nothing") || typeOf(file, expression).kind === "never";
}

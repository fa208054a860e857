import { headOfCallback, outcomesOf, returnsOf } from "#analysis/flow";
import { isSteady } from "#analysis/predicates";
import { type Call, callOn, rootOf, userOf } from "#analysis/syntax";
import { insertAt, suggestOnly } from "#rewrite";
import { runsOffEnd } from "#script/effects";
import { isFunction, isOptionalChain, type Node, type ScriptFile, unwrap } from "#script/syntax";
import { functionNamedBy, mayBeArray, typeOf } from "#script/types";
import { printerOf } from "#script/write";
import {
  conditionsOf,
  faultyLogic,
  type Found,
  type Language,
  sameReturns,
  type Site,
  unreadElement,
} from "../conditions.ts";
import { fixedComparison } from "./comparisons.ts";
import { constantOf, constantOperand } from "./constants.ts";

const METHODS = ["filter", "find", "findLast", "findIndex", "findLastIndex", "some", "every"];

export function* script(file: ScriptFile): Generator<Found> {
  const language = languageOf(file);
  for (const call of file.calls(...METHODS)) {
    const [argument] = call.args;
    const callback = argument && file.callbackOf(argument);
    if (!argument || !callback || !call.receiver) continue;
    const site = { call, argument, callback };
    const conditions = conditionsOf(language, site);
    const found =
      promise(file, site) ??
      missingReturn(file, site) ??
      constantOperand(file, site, conditions) ??
      fixedComparison(file, conditions) ??
      faultyLogic(language, site, conditions) ??
      unread(file, site);
    if (found && (mayBeArray(file, call.receiver) || typeOf(file, call.receiver).kind === "iterator")) yield found;
  }
}

function promise(file: ScriptFile, { call, argument, callback }: Site<Node>): Found | undefined {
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
    if (/^(?:then|catch|pipe|toArray|subscribe)$/.test(next.name)) return true;
    end = next.node;
  }
  const user = userOf(file, end);
  const isAwaited = user?.type === "AwaitExpression" || (user?.type === "ForOfStatement" && user.await);
  return isAwaited || /stream|readable|bluebird|^promise\b|async/i.test(file.textOf(receiver));
}

function missingReturn(file: ScriptFile, site: Site<Node>): Found | undefined {
  const { call, argument, callback } = site;
  const { body, node } = callback;
  // With its result dropped, the call is a loop.
  if (userOf(file, call.node)?.type === "ExpressionStatement" || (isFunction(node) && node.generator)) return undefined;
  if (body.type !== "BlockStatement") return sameReturns(file, site);
  if (outcomesOf(file, callback).some((outcome) => file.expressionOf(outcome).kind !== "constant")) return undefined;
  const returns = returnsOf(file, callback);
  const mayGiveNothing = returns.some(({ value }) => !value) || runsOffEnd(file, body);
  if (returns.some(({ value }) => value)) return sameReturns(file, site, mayGiveNothing);
  if (!mayGiveNothing) return undefined;
  const last = body.body.at(-1);
  const isAnswer = last?.type === "ExpressionStatement" && isSteady(file, callback, last.expression);
  const rewrite = isAnswer &&
    !isVoid(file, last.expression) &&
    !(isFunction(node) && node.returnType) && {
      label: "Return the last expression.",
      edits: [insertAt(last.range[0], "return ")],
      caveats: [suggestOnly("Elements can then pass.")],
    };
  return {
    at: headOfCallback(file, argument, callback),
    messageId: "noReturn",
    data: { method: call.name },
    rewrites: [rewrite],
  };
}

function isVoid(file: ScriptFile, expression: Node): boolean {
  return (
    /^(?:log|warn|error|forEach)$/.test(file.callOf(expression)?.name ?? "") ||
    typeOf(file, expression).kind === "never"
  );
}

function unread(file: ScriptFile, site: Site<Node>): Found | undefined {
  const { node } = site.callback;
  const variables = file.scopes.declaredBy(node).filter(({ kind }) => kind === "parameter");
  const found = unreadElement(file, site, variables);
  // An iterator is lazy, so what the predicate reads can change between two elements.
  const isLazy = (): boolean => typeOf(file, site.call.receiver ?? node).kind === "iterator";
  return found && !/\barguments\b/.test(file.textOf(node)) && !isLazy() ? found : undefined;
}

function languageOf(file: ScriptFile): Language<Node> {
  return {
    reader: file,
    printer: printerOf(file),
    constantOf: (node) => constantOf(file, node),
    domainOf(node) {
      const size = file.expressionOf(node);
      const owner = size.kind === "size" && !isOptionalChain(node) ? typeOf(file, size.of).kind : "unknown";
      return /^(?:array|string|set|map)$/.test(owner) ? "count" : "real";
    },
    mayTestForNaN(value, operator) {
      const isIdiom = operator === "!=" || (operator === "==" && unwrap(value).type === "Identifier");
      return isIdiom && !hidesOuterName(file, value) && /^(?:number|mixed|unknown)$/.test(typeOf(file, value).kind);
    },
    isRepeatable: ({ name, node, receiver }) =>
      name === "some" &&
      !!receiver &&
      !isOptionalChain(node) &&
      !!rootOf(file, receiver) &&
      (file.isArray(receiver) || typeOf(file, receiver).kind === "unknown"),
  };
}

/** In `users.map((u) => users.filter((u) => u.id !== u.id))`, one side means the outer `u`. */
function hidesOuterName(file: ScriptFile, value: Node): boolean {
  const variable = rootOf(file, value);
  const outside = variable?.kind === "parameter" ? file.functionOf(variable.declarator)?.parent : undefined;
  return !!variable && !!outside && !!file.scopes.lookUp(variable.name, outside);
}

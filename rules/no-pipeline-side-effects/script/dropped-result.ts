import { outcomesOf, returnsOf } from "#analysis/flow";
import {
  type Call,
  type Callback,
  callGiven,
  type Effect,
  originOf,
  statementsOf,
  userOf,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { insertAt, quote, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import { isFunction, isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { isFreshArray, typeOf, unlessArray } from "#script/types";
import type { MessageId } from "../messages.ts";
import { isRunToValidate } from "../validation.ts";
import { isLibraryChain, showsArray } from "./array-signs.ts";
import { asForEach } from "./as-for-each.ts";

/** `xs.map(f);` on an array. */
export function droppedResult(file: ScriptFile, call: Call<Node>): Finding<MessageId> | undefined {
  const { receiver, name: method, args } = call;
  const [argument] = args;
  if (!receiver || !argument || args.length > 2) return undefined;
  const { kind } = typeOf(file, receiver);
  const callback = file.callbackOf(argument);
  const isAwaited = userOf(file, call.node)?.type === "AwaitExpression";
  const at = { range: call.nameRange };
  const effects = callEffectsOf(file, argument);
  const isList = kind === "unknown" ? looksLikeArray(file, call, callback) : /array$/.test(kind);
  if (!isList) return undefined;
  const isAsync = !!callback && isFunction(callback.node) && callback.node.async && !declaresTest(file, callback.body);
  if (method === "map" && (isAsync || (isAwaited && effects.length > 0))) {
    return { at, messageId: "droppedPromises", rewrites: [awaitingAll(file, call)] };
  }
  if (method !== "filter" && isRunToValidate(file, call.node) && !returnsNothing(file, argument, callback))
    return undefined;
  if (effects.length === 0) {
    if (isReadToBeTracked(file, call.node)) return undefined;
    const data = { method, source: quote(file.textOf(receiver)) };
    return { at, messageId: "dropped", data, rewrites: [assigningBack(file, call, receiver)], skipsTests: true };
  }
  const caveat = [
    !returnsNothing(file, argument, callback) && suggestOnly("This assumes that the result is not needed."),
    unlessArray(file, receiver),
    kind === "typed-array" && suggestOnly("What the callback returns is then no longer converted to a number."),
    effects.some((effect) => accumulates(file, effect)) &&
      suggestOnly("A pipeline that returns its result may read better."),
  ].find((reason) => !!reason);
  const hasTypeArguments = call.node.type === "CallExpression" && !!call.node.typeArguments;
  return {
    at,
    messageId: "usedAsLoop",
    data: { method, remedy: "forEach()" },
    rewrites: [!hasTypeArguments && !buildsValue(file, callback) && asForEach(file, call, [caveat])],
    skipsTests: true,
  };
}

/** `forEach` would silence the finding, and still drop what the callback makes. */
function buildsValue(file: ScriptFile, callback: Callback<Node> | undefined): boolean {
  const isMade = (value: Node): boolean =>
    /^(?:(?:Object|Array|Binary)Expression|TemplateLiteral|JSX\w+)$/.test(file.unwrap(value).type) ||
    says(file.callOf(value)?.name, "builds-value");
  return !!callback && outcomesOf(file, callback).some(isMade);
}

/** In a reactive effect, reading a property subscribes to it. */
function isReadToBeTracked(file: ScriptFile, node: Node): boolean {
  const owner = file.functionOf(node);
  return !!owner && says(callGiven(file, owner)?.name, "tracks-reads") && file.callOf(node)?.name === "map";
}

/** Query builders, routers and results have methods of these names, which may be called for their effect. */
function looksLikeArray(
  file: ScriptFile,
  { receiver, name, args, node }: Call<Node>,
  callback: Callback<Node> | undefined,
): boolean {
  const isConversion = /^(?:Boolean|Number|String)$/.test(file.textOf(args[0] ?? node));
  const parameterCount = isConversion ? 1 : callback?.parameters.length;
  if (!receiver || args.length > 1 || parameterCount === undefined) return false;
  if (name === "filter" && parameterCount === 0) return false;
  const origin = originOf(file, receiver);
  if (isLibraryChain(file, receiver)) return false;
  // A query runs when it is awaited, and Bluebird's promises have a `map`.
  if (userOf(file, node)?.type === "AwaitExpression" && file.callOf(origin)) return false;
  const mapsLikeArray = name === "map" && (parameterCount > 1 || isFreshArray(file, origin));
  return mapsLikeArray || showsArray(file, receiver);
}

/** Whether nothing is lost with the result, so that `forEach` hides no forgotten assignment. */
function returnsNothing(file: ScriptFile, argument: Node, callback: Callback<Node> | undefined): boolean {
  if (typeOf(file, argument).result().kind === "never") return true;
  const isAction = (value: Node): boolean =>
    file.expressionOf(value).kind === "assign" ||
    file.textOf(value).startsWith("console.") ||
    file.effectsOf(value).some(({ kind, node }) => kind === "mutation" && node === file.unwrap(value));
  return !!callback && returnsOf(file, callback).every(({ value }) => !value || isAction(value));
}

/** A loop that fills a list or a variable is one that other rules may have a better form for. */
function accumulates(file: ScriptFile, effect: Effect<Node>): boolean {
  return effect.kind === "write" || file.library.is(file.callOf(effect.node), "adds-arguments");
}

export function awaitingAll(file: ScriptFile, { node }: Call<Node>): Rewrite | undefined {
  const user = userOf(file, node);
  const owner = file.functionOf(node);
  const isAwaited = user?.type === "AwaitExpression";
  const canAwait = isAwaited || (user?.type === "ExpressionStatement" && !!owner && isFunction(owner) && owner.async);
  if (!canAwait || isOptionalChain(node)) return undefined;
  return {
    label: "Wait for them with `Promise.all()`.",
    edits: [insertAt(node.range[0], `${isAwaited ? "" : "await "}Promise.all(`), insertAt(node.range[1], ")")],
    caveats: [suggestOnly("The function then waits, and throws if one fails.")],
  };
}

export function assigningBack(file: ScriptFile, { node, name }: Call<Node>, receiver: Node): Rewrite | undefined {
  const variable = variableOf(file, receiver);
  const declaration = variable?.statement;
  const isAssignable =
    variable?.kind === "parameter" ||
    (declaration?.type === "VariableDeclaration" && /^(?:let|var)$/.test(declaration.kind));
  const keepsType =
    !file.isTypeScript || (file.library.is(name, "keeps-elements") && typeOf(file, receiver).minLength === 0);
  if (!variable || !isAssignable || !keepsType || node.parent?.type !== "ExpressionStatement") return undefined;
  return {
    label: `Assign the result to \`${variable.name}\`.`,
    edits: [insertAt(node.range[0], `${variable.name} = `)],
    caveats: [suggestOnly("The code after it then sees the new array.")],
  };
}

/** `it("…", …)`, which the test runner waits for. */
function declaresTest(file: ScriptFile, body: Node): boolean {
  return statementsOf(file, body).every((statement) => /^(?:it|test|describe)\b/.test(file.textOf(statement)));
}

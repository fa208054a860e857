/** `forEach` with an async callback, where the code after it shows that the work was to be done by then. */

import { runsAfter } from "#analysis/flow";
import {
  type Call,
  type Callback,
  callGiven,
  contains,
  type Effect,
  originOf,
  placeOf,
  precedes,
  rootOf,
  subtreeOf,
  userOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { replace, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import type { MessageId } from "../messages.ts";
import { isToElement } from "../mutations.ts";
import { showsArray } from "./array-signs.ts";
import { awaitingAll } from "./dropped-result.ts";

export function asyncForEach(file: ScriptFile, call: Call<Node>): Finding<MessageId> | undefined {
  const { receiver, args, node } = call;
  const callback = args[0] && file.callbackOf(args[0]);
  if (!receiver || !callback || !isFunction(callback.node) || !callback.node.async) return undefined;
  const effects = file.effectsOf(callback.body);
  const pause = effects.find(({ kind }) => kind === "suspend")?.node;
  const user = userOf(file, node);
  if (!pause || !user) return undefined;
  const found = (outcome: string): Finding<MessageId> => ({
    at: { range: call.nameRange },
    messageId: "notAwaited",
    data: { outcome },
    rewrites: [!updatesAcrossPause(file, callback) && asAwaitedMap(file, call, receiver)],
  });
  if (user.type === "AwaitExpression")
    return isCollection(file, receiver) ? found("the `await` before it waits for nothing") : undefined;
  if (user.type !== "ExpressionStatement") return undefined;
  const late = effects.filter((effect) => effect.node.range[1] >= pause.range[1] || isAssignedFrom(effect.node, pause));
  const needed = late.map((effect) => neededAtOnce(file, call, callback, effect)).find((variable) => !!variable);
  return needed && found(`\`${needed.name}\` is used before the callbacks have changed it`);
}

/** The name in `total += await size(x)` stands before the pause, and is written after it. */
function isAssignedFrom({ parent }: Node, pause: Node): boolean {
  return parent?.type === "AssignmentExpression" && contains(parent.right, pause);
}

/** `total += await size(x)` reads the total before the pause, so callbacks that run at once would lose updates. */
function updatesAcrossPause(file: ScriptFile, { body }: Callback<Node>): boolean {
  return [...subtreeOf(file, body)].some((node) => {
    if (node.type !== "AssignmentExpression" || !/\bawait\b/.test(file.textOf(node.right))) return false;
    return node.operator !== "=" || [...subtreeOf(file, node.right)].some((part) => file.same(part, node.left));
  });
}

/** The `forEach` of a database cursor or of a stream gives a promise, and may well be awaited. */
function isCollection(file: ScriptFile, value: Node): boolean {
  const { kind } = typeOf(file, value);
  if (kind !== "unknown") return /^(?:array|set|map)$/.test(kind);
  const origin = originOf(file, value);
  const call = file.callOf(origin.type === "AwaitExpression" ? origin.argument : origin);
  return (
    (!call || file.library.is(call, "stage")) && showsArray(file, value) && !says(file.textOf(origin), "asynchronous")
  );
}

/** The variable that an effect changes, if the function uses it before it next pauses. */
function neededAtOnce(
  file: ScriptFile,
  { node, receiver }: Call<Node>,
  callback: Callback<Node>,
  effect: Effect<Node>,
): Variable<Node> | undefined {
  const isNext = (read: Node): boolean => runsAfter(file, node, read) && !pausesBetween(file, node, read);
  if (effect.kind === "mutation" && isToElement(file, callback, effect)) {
    const list = variableOf(file, receiver);
    return list?.reads.some((read) => isNext(read) && isHandedOver(file, read)) ? list : undefined;
  }
  const variable =
    effect.kind === "write" ? effect.variable : effect.kind === "mutation" ? rootOf(file, effect.target) : undefined;
  if (!variable || variable.kind !== "local" || contains(callback.node, variable.declarator)) return undefined;
  if (file.functionOf(variable.declarator) !== file.functionOf(node)) return undefined;
  if (effect.kind === "write") return variable.reads.some(isNext) ? variable : undefined;
  // What a call has made may be reactive, and what is stored or shown may be filled in later.
  const isPlain = /^(?:[[{]|new (?:Map|Set|Array)\b)/.test(file.textOf(variable.initializer ?? variable.declarator));
  const isUsed = (read: Node): boolean => isNext(read) && !/^(?:Assignment|JSX)/.test(userOf(file, read)?.type ?? "");
  return isPlain && variable.reads.some(isUsed) ? variable : undefined;
}

function pausesBetween(file: ScriptFile, start: Node, end: Node): boolean {
  const owner = file.functionOf(start) ?? file.sourceCode.ast;
  return [...subtreeOf(file, owner, (node) => node === owner || !isFunction(node))].some(
    (node) => node.type === "AwaitExpression" && precedes(start, node) && precedes(node, end),
  );
}

/** It is the result of an async function, or is sent or saved. */
function isHandedOver(file: ScriptFile, read: Node): boolean {
  const owner = file.functionOf(read);
  const isResult =
    placeOf(file, read)?.statement.type === "ReturnStatement" && !!owner && isFunction(owner) && owner.async;
  return isResult || says(callGiven(file, read)?.name, "sends");
}

function asAwaitedMap(file: ScriptFile, call: Call<Node>, receiver: Node): Rewrite | undefined {
  const hasMap = file.isArray(receiver) || (typeOf(file, receiver).kind === "unknown" && showsArray(file, receiver));
  const awaited = hasMap ? awaitingAll(file, call) : undefined;
  return awaited && { ...awaited, edits: [...awaited.edits, replace({ range: call.nameRange }, "map")] };
}

import { headOfCallback, returnsOf } from "#analysis/flow";
import { type Call, originOf, statementsOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { insertAt, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { isFunction, isStaticCall, type Node, type ScriptFile } from "#script/syntax";
import { givesPromise, mayBeArray } from "#script/types";
import type { MessageId } from "../messages.ts";

export const PROMISE_COMBINATORS = ["all", "allSettled", "race", "any"];

/** `Promise.all(xs.map((x) => { send(x); }))` */
export function missingPromises(file: ScriptFile, call: Call<Node>): Finding<MessageId> | undefined {
  const [list] = call.args;
  const map = list && isStaticCall(file, call, "Promise", call.name) ? file.callOf(originOf(file, list)) : undefined;
  const argument = map?.name === "map" ? map.args.at(-1) : undefined;
  const callback = argument && file.callbackOf(argument);
  if (!map?.receiver || !argument || !callback || !isFunction(callback.node) || callback.node.generator)
    return undefined;
  if (returnsOf(file, callback).some(({ value }) => value) || !mayBeArray(file, map.receiver)) return undefined;
  const last = statementsOf(file, callback.body).at(-1);
  const started = last?.type === "ExpressionStatement" ? last.expression : undefined;
  // An async callback gives a promise in any case. It is at fault only if it pauses for none of those that it starts.
  const pauses = file.effectsOf(callback.body).some(({ kind }) => kind === "suspend");
  if (callback.node.async && (pauses || !started || !givesPromise(file, started))) return undefined;
  const isReturnable =
    !!started &&
    /^(?:Call|New)Expression$/.test(started.type) &&
    !callback.node.returnType &&
    !says(file.textOf(started), "logs") &&
    !file.library.is(file.callOf(started), "adds-arguments");
  const rewrite = isReturnable && {
    label: "Return the last call.",
    edits: [insertAt((last ?? started).range[0], "return ")],
    caveats: [suggestOnly("This assumes that it gives the promise.")],
  };
  return {
    at: headOfCallback(file, argument, callback),
    messageId: "noPromises",
    data: { method: call.name },
    rewrites: [rewrite],
  };
}

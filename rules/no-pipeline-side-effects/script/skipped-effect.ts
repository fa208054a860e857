import { type Call, callOn } from "#analysis/syntax";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import type { Node, ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import type { MessageId } from "../messages.ts";
import { gathers, isOuterSideEffect, mutationsAmong } from "../mutations.ts";

/** `iterator.map((x) => { seen.push(x); return x; }).find(p)` */
export function skippedEffect(file: ScriptFile, map: Call<Node>): Finding<MessageId> | undefined {
  let terminal = callOn(file, map.node);
  while (terminal && file.library.isAll(terminal, "lazy", "calls-each")) terminal = callOn(file, terminal.node);
  if (!terminal || !file.library.isAll(terminal, "consumes", "stops-early")) return undefined;
  if (!map.receiver || !map.args[0]) return undefined;
  const callback = file.callbackOf(map.args[0]);
  const mutations = mutationsAmong(callEffectsOf(file, map.args[0]));
  const skipped = callback && mutations.find((mutation) => isOuterSideEffect(file, callback, mutation));
  if (!skipped) return undefined;
  if (typeOf(file, map.receiver).kind !== "iterator") return undefined;
  return {
    at: { range: map.nameRange },
    messageId: "skippedByStopping",
    data: { method: "map", terminal: terminal.name },
    isPedantic: !gathers(file, skipped),
    skipsTests: true,
  };
}

import type { Call } from "#analysis/syntax";
import { suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import type { Node, ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import type { MessageId } from "../messages.ts";
import { asForEach } from "./as-for-each.ts";
import { isUnused } from "./unused.ts";

/** `iterator.map(f);` */
export function missingTerminal(file: ScriptFile, call: Call<Node>): Finding<MessageId> | undefined {
  const { receiver, name: method, args } = call;
  const [argument] = args;
  if (!receiver || !argument || args.length > 2 || typeOf(file, receiver).kind !== "iterator") return undefined;
  const hasEffects = callEffectsOf(file, argument).length > 0;
  return {
    at: { range: call.nameRange },
    messageId: "neverRuns",
    data: { method },
    rewrites: [hasEffects && isUnused(file, call) && asForEach(file, call, [suggestOnly("The callback then runs.")])],
  };
}

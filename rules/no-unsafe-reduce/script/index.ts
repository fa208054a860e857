import type { Call, Callback } from "#analysis/syntax";
import type { Finding } from "#rule";
import type { Node, ScriptFile } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";
import type { MessageId } from "../messages.ts";
import { tinySeeds } from "../tiny-seed.ts";
import { elementAsSeed } from "./element-as-seed.ts";
import { missingReturn } from "./missing-return.ts";
import { missingSeed } from "./missing-seed.ts";
import { wrongBranch, wrongValue } from "./wrong-value.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  for (const call of file.calls("reduce", "reduceRight")) {
    const { receiver, args } = call;
    const [argument] = args;
    if (!receiver || !argument || args.length > 2 || args.some(({ type }) => type === "SpreadElement")) continue;
    const reducer = file.callbackOf(argument);
    const found =
      (reducer && lostAccumulator(file, call, reducer)) ??
      (reducer && args.length === 1 ? elementAsSeed(file, call, receiver, argument, reducer) : undefined) ??
      (args.length === 1 ? missingSeed(file, call, receiver, argument, reducer) : undefined);
    if (found && (mayBeArray(file, receiver) || typeOf(file, receiver).kind === "iterator")) yield found;
  }
  for (const tiny of file.nodesAt(/\bNumber\.MIN_VALUE\b/g, "MemberExpression"))
    if (file.scopes.isGlobal(tiny.object, "Number")) yield* tinySeeds(file, tiny, "-Infinity");
}

function lostAccumulator(file: ScriptFile, call: Call<Node>, reducer: Callback<Node>): Finding<MessageId> | undefined {
  const found = reducer.result ? wrongValue(file, call, reducer, reducer.result) : missingReturn(file, call, reducer);
  return found ?? wrongBranch(file, call, reducer);
}

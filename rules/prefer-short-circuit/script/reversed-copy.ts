import { type Call, fromName } from "#analysis/syntax";
import { suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { copiedBy, isFreshArray, mayBeArray, mayReadBeyond } from "#script/types";
import { caveatsOfSwap, codeOf, replaceExpression } from "#script/write";
import type { MessageId } from "../messages.ts";
import { callbackGivenTo, nextCallOn } from "./array-steps.ts";
import { unlessUnchanged, withArgumentsOf } from "./copies.ts";

/** `[...xs].reverse().find(p)` */
export function reversedCopy(file: ScriptFile, reverse: Call<Node>): Finding<MessageId> | undefined {
  const { receiver, name } = reverse;
  const next = nextCallOn(file, reverse.node);
  if (!receiver || next?.call.name !== "find" || !file.mayCall("findLast")) return undefined;
  const predicate = callbackGivenTo(file, next.call);
  if (!predicate || (name === "reverse" && !isFreshArray(file, receiver)) || !mayBeArray(file, receiver))
    return undefined;
  const readsIndex = mayReadBeyond(file, predicate, 1);
  if (readsIndex && file.callbackOf(predicate)) return undefined;
  const copied = copiedBy(file, receiver);
  const list = copied && file.isArray(copied) && !isOptionalChain(receiver) ? copied : receiver;
  const isOptional = isOptionalChain(reverse.node);
  const search = withArgumentsOf(file, next.call, codeOf(file, list), `${isOptional ? "?." : "."}findLast`);
  const isSnapshot = list !== receiver || name === "toReversed";
  const rewrite = {
    label: "Use `findLast()`.",
    edits: [...next.edits, replaceExpression(file, next.call.node, search)],
    caveats: [
      ...next.caveats,
      ...caveatsOfSwap(file, list, "find", "findLast"),
      readsIndex && suggestOnly("This assumes that the predicate ignores the index."),
      isSnapshot && unlessUnchanged(file, predicate, list),
    ],
  };
  const data = { call: "findLast()", written: name };
  return { at: fromName(reverse), messageId: "fromEnd", data, rewrites: [rewrite] };
}

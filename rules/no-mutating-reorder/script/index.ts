import { fromName } from "#analysis/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { isMistakenCopy } from "./mistaken-copy.ts";
import { isMutatedArgument } from "./mutated-argument.ts";
import { copyingFormOf, reorderingCopy } from "./reorder-copy.ts";
import { isExempt, type Reorder, reorderOf } from "./reorder.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  for (const call of file.calls("sort", "reverse")) {
    const reorder = reorderOf(file, call);
    const messageId = reorder && kindOf(file, reorder);
    if (!messageId || isExempt(file, reorder)) continue;
    yield {
      at: fromName(call),
      messageId,
      skipsTests: messageId === "callersList",
      data: { copy: copyingFormOf(file, call.name), method: call.name, list: quote(file.textOf(reorder.list)) },
      rewrites: [reorderingCopy(file, call, reorder.list)],
    };
  }
}

function kindOf(file: ScriptFile, reorder: Reorder): MessageId | undefined {
  if (isMistakenCopy(file, reorder)) return "noCopy";
  return isMutatedArgument(file, reorder) ? "callersList" : undefined;
}

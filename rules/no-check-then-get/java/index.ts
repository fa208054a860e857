import type { JavaFile } from "#java/syntax";
import { dropsComment } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { conditionalAction } from "./conditional-action.ts";
import { filtersThenGets } from "./filter-then-get.ts";
import { presenceCheckOf } from "./presence-check.ts";
import { repeatedSearches } from "./repeated-search.ts";
import { valueOrFallback } from "./value-or-fallback.ts";
import { valueOrThrow } from "./value-or-throw.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  const release = (): number => file.release;
  const mayAskIfEmpty = file.text.includes("Optional") || file.hasWord("findFirst") || file.hasWord("findAny");
  for (const call of file.calls("isPresent", ...(mayAskIfEmpty ? ["isEmpty"] : []))) {
    const check = presenceCheckOf(file, call);
    const replacement =
      check && (valueOrFallback(file, check) ?? valueOrThrow(file, check) ?? conditionalAction(file, check, release));
    // A comment on one branch would mislead above the whole.
    if (!replacement || dropsComment(file, replacement.edits)) continue;
    const { remedy, edits, caveats, get } = replacement;
    yield {
      at: { range: call.nameRange },
      messageId: "checkThenGet",
      data: { remedy, check: call.name, get },
      rewrites: [{ label: `Use \`${remedy}\`.`, edits, caveats }],
    };
  }
  yield* filtersThenGets(file, release);
  yield* repeatedSearches(file, release);
}

import type { Evidence } from "#analysis/lists";
import { holdsTests } from "#analysis/vocabulary";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";
import type { Options } from "./options.ts";

/** Tests pick from their own fixtures, where a lookup by key hides nothing. */
export function isLookupInTests(text: string, evidence: Evidence | undefined, { reportAll }: Options): boolean {
  return !reportAll && evidence?.kind === "key" && holdsTests(text);
}

export function messageFor(
  evidence: Evidence | undefined,
  remedy: string,
): Pick<Finding<MessageId>, "messageId" | "data"> {
  const data = { word: evidence?.word ?? "", remedy };
  if (!evidence) return { messageId: "asserted", data };
  return { messageId: evidence.kind === "key" ? "byKey" : "byName", data };
}

import type { Evidence } from "#analysis/lists";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";
import type { Options } from "./options.ts";

export function messageFor(
  evidence: Evidence | undefined,
  remedy: string,
  { reportAll }: Options,
): Pick<Finding<MessageId>, "messageId" | "data" | "skipsTests"> {
  const data = { word: evidence?.word ?? "", remedy };
  if (!evidence) return { messageId: "asserted", data };
  return evidence.kind === "key" ? { messageId: "byKey", data, skipsTests: !reportAll } : { messageId: "byName", data };
}

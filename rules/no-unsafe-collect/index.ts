import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { MAY_CHANGE, MAY_MAKE_UNMODIFIABLE } from "./wakers.ts";

export const noUnsafeCollect: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow collecting a stream in a way that throws or loses its order",
  recommended: "error",
  offers: "suggestion",
  wakesOn: { java: ["collect sorted Collectors", [MAY_CHANGE, MAY_MAKE_UNMODIFIABLE]] },
  messages,
  java,
};

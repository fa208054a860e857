import type { RuleDefinition } from "#rule";
import { MAY_CHANGE, MAY_MAKE_UNMODIFIABLE } from "./java/changed-unmodifiable.ts";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";

export const noUnsafeCollect: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow collecting a stream in a way that throws or loses its order",
  recommended: "error",
  offers: "suggestion",
  wakesOn: { java: ["collect sorted Collectors", [MAY_CHANGE, MAY_MAKE_UNMODIFIABLE]] },
  messages,
  java,
};

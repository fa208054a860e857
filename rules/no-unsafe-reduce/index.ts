import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noUnsafeReduce: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow folds that can throw or lose their accumulator",
  recommended: "error",
  offers: "suggestion",
  messages,
  script,
  java,
};

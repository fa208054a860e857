import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noUselessNullCheck: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow null checks of a result that is never null",
  recommended: "warn",
  offers: "autofix",
  messages,
  inspections: { ConstantValue: "all", ConstantConditions: "all", OptionalAssignedToNull: "all" },
  script,
  java,
};

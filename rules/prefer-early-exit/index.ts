import { LOOPS, type RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const preferEarlyExit: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Require a loop to stop once its answer is known",
  recommended: "warn",
  offers: "autofix",
  pedantic: "a loop that sets several variables, whose `break` needs a test of them all, and a lookup by a range",
  wakesOn: { java: [LOOPS, "reduce"], script: [LOOPS, "reduce"] },
  messages,
  script,
  java,
};

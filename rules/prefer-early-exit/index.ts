import { LOOPS, type RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const preferEarlyExit: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Require a loop to stop once its answer is known",
  recommended: "warn",
  offers: "autofix",
  pedantic: "a `break` that needs a test of its own, and a lookup by something other than a key",
  wakesOn: { java: [LOOPS, "reduce"], script: [LOOPS, "reduce"] },
  messages,
  script,
  java,
};

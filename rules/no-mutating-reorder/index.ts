import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noMutatingReorder: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow sorting or reversing a list in place where a copy is meant",
  recommended: false,
  offers: "suggestion",
  wakesOn: { java: ["sort sorted parallelSort", "reverse shuffle rotate swap"], script: ["sort reverse"] },
  messages,
  script,
  java,
};

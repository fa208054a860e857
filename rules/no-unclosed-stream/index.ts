import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";

export const noUnclosedStream: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow leaving a stream of a file or a directory open",
  recommended: "error",
  offers: "suggestion",
  wakesOn: { java: ["Files"] },
  messages,
  inspections: { resource: "all", StreamResourceLeak: "all" },
  java,
};

import { LOOPS, type RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script.ts";

export const preferPipeline: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Prefer a pipeline to a loop that only filters, maps and collects",
  recommended: false,
  offers: "autofix",
  wakesOn: { java: [LOOPS], script: [LOOPS] },
  messages,
  inspections: { Convert2streamapi: "all" },
  script,
  java,
};

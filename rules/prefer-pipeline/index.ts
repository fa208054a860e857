import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "collects";

export const preferPipeline: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Prefer a pipeline to a loop that only filters, maps and collects",
  recommended: false,
  offers: "autofix",
  messages: { collects: "Use {{methods}}: this loop does nothing but build `{{result}}` from `{{source}}`." },
  script,
  java,
};

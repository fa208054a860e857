import type { RuleDefinition } from "../../src/rule/definition.ts";

export const preferPipeline: RuleDefinition = {
  type: "suggestion",
  description: "Prefer a pipeline to a loop that only filters, maps and collects",
  recommended: false,
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

import type { RuleDefinition } from "../../src/rule/definition.ts";

export const preferMinMax: RuleDefinition = {
  type: "suggestion",
  description: "Prefer one pass to a whole sort for the smallest or largest element",
  recommended: "warn",
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

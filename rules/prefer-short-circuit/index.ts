import type { RuleDefinition } from "../../src/rule/definition.ts";

export const preferShortCircuit: RuleDefinition = {
  type: "suggestion",
  description: "Prefer calls that stop once the answer is known",
  recommended: "warn",
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noQuadraticAccumulation: RuleDefinition = {
  type: "suggestion",
  description: "Disallow building a result by copying or shifting it at each step",
  recommended: "warn",
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

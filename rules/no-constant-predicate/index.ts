import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noConstantPredicate: RuleDefinition = {
  type: "problem",
  description: "Disallow predicates that can never, or must always, hold",
  recommended: "error",
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

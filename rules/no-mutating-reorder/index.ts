import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noMutatingReorder: RuleDefinition = {
  type: "problem",
  description: "Disallow sorting or reversing a list in place where a copy is meant",
  recommended: false,
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

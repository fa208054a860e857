import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noCheckThenGet: RuleDefinition = {
  type: "suggestion",
  description: "Disallow checking for a value and then fetching it",
  recommended: false,
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

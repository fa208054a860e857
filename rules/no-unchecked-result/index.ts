import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noUncheckedResult: RuleDefinition = {
  type: "problem",
  description: "Disallow using a search result as if it must exist",
  recommended: false,
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

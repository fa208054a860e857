import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noInconsistentComparator: RuleDefinition = {
  type: "problem",
  description: "Disallow comparators that break the contract of sorting",
  recommended: "error",
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

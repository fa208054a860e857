import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noNestedScan: RuleDefinition = {
  type: "suggestion",
  description: "Disallow searching one list once for each element of another",
  recommended: false,
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

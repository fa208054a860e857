import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noUselessNullCheck: RuleDefinition = {
  type: "problem",
  description: "Disallow null checks of results that are never null",
  recommended: "warn",
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

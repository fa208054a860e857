import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noUnsafeReduce: RuleDefinition = {
  type: "problem",
  description: "Disallow folds that can throw or lose their accumulator",
  recommended: "error",
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

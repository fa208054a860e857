import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noPipelineSideEffects: RuleDefinition = {
  type: "problem",
  description: "Disallow pipelines that drop their result or misplace an effect",
  recommended: "error",
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

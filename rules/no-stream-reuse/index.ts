import type { RuleDefinition } from "../../src/rule/definition.ts";

export const noStreamReuse: RuleDefinition = {
  type: "problem",
  description: "Disallow consuming a stream or an iterator twice",
  recommended: "error",
  offers: "report",
  messages: {},
  script: () => [],
  java: () => [],
};

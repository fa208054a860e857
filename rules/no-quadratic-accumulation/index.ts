import { LOOPS, type RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import type { Options } from "./options.ts";
import { script } from "./script/index.ts";

export const noQuadraticAccumulation: RuleDefinition<MessageId, Options> = {
  type: "suggestion",
  description: "Disallow building a result by copying or shifting it at each step",
  recommended: "warn",
  offers: "autofix",
  pedantic: "copying or shifting where nothing shows a long list, and the rewrite is no plainer",
  skipsTests: true,
  wakesOn: {
    java: [LOOPS, "reduce collect concat Collector map peek"],
    script: [LOOPS, "reduce reduceRight map flatMap filter some every"],
  },
  messages,
  options: {
    schema: {
      ancestorPaths: { type: "boolean", description: "Also report a loop that climbs from a node to its ancestors" },
    },
    defaults: { ancestorPaths: false },
  },
  script,
  java,
};

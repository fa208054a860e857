import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noUnsafeReduce: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow reductions that can throw or give a wrong result",
  recommended: "error",
  offers: "suggestion",
  pedantic: "what fails only on an empty list, an unlisted case or a parallel stream that the code does not show",
  wakesOn: { java: ["reduce collect Collector MIN_VALUE"], script: ["reduce reduceRight MIN_VALUE"] },
  messages,
  script,
  java,
};

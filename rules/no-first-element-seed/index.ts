import { LOOPS, type RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noFirstElementSeed: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow reading the first element as the sample or seed for a loop over the same list",
  recommended: "warn",
  offers: "autofix",
  skipsTests: true,
  wakesOn: {
    java: [LOOPS, "allMatch anyMatch noneMatch filter reduce"],
    script: [LOOPS, "every some filter find findIndex reduce reduceRight"],
  },
  messages,
  script,
  java,
};

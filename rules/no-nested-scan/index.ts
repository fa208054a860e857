import { LOOPS, type RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noNestedScan: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Disallow searching one list once for each element of another",
  recommended: false,
  offers: "suggestion",
  skipsTests: true,
  wakesOn: {
    java: [LOOPS, "anyMatch noneMatch allMatch filter map flatMap removeIf replaceAll peek stream"],
    script: [
      LOOPS,
      "filter some every find findLast findIndex findLastIndex map flatMap reduce reduceRight sort toSorted",
    ],
  },
  messages,
  script,
  java,
};

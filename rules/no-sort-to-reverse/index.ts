import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noSortToReverse: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow sorting to reverse a list",
  recommended: "error",
  offers: "autofix",
  wakesOn: { java: ["sort sorted parallelSort reverseSorted"], script: ["sort toSorted"] },
  messages,
  inspections: { ComparatorMethodParameterNotUsed: ["negative", "positive", "zero"] },
  script,
  java,
};

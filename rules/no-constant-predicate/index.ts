import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noConstantPredicate: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow predicates that can never, or must always, hold",
  recommended: "error",
  offers: "suggestion",
  pedantic: "a filter that ignores its element, and may be meant to keep all or none",
  wakesOn: {
    java: [
      "filter anyMatch allMatch noneMatch removeIf partitioningBy filtering takeWhile dropWhile",
      ["map", "count"],
    ],
    script: ["filter some every find findLast findIndex findLastIndex"],
  },
  messages,
  inspections: { ConstantValue: "all", ConstantConditions: "all", EqualsWithItself: ["selfComparison"] },
  script,
  java,
};

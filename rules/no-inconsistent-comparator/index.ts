import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noInconsistentComparator: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow comparators that break the contract of sorting",
  recommended: "error",
  offers: "suggestion",
  pedantic: "a missing tie that cannot throw, and a `long` cut to `int` where nothing shows it to be large",
  messages,
  inspections: { ComparatorMethodParameterNotUsed: "all", InvalidComparatorMethodReference: ["arithmetic"] },
  script,
  java,
};

import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noInconsistentComparator: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow comparators that break the contract of sorting",
  recommended: "error",
  offers: "suggestion",
  pedantic: "a missing tie that cannot throw, and what goes wrong only on keys that the code does not show",
  wakesOn: {
    java: [
      "sort sorted parallelSort",
      "minBy maxBy Comparator Ordering Comparable TreeSet TreeMap",
      /[cC]ompar|PriorityB?\w*Queue|SkipList|nulls[FL]|reverseOrder|(?<!Math\.)\bm(?:in|ax)\s*[(/]/,
    ],
    script: ["sort toSorted"],
  },
  messages,
  inspections: { ComparatorMethodParameterNotUsed: "all", InvalidComparatorMethodReference: ["arithmetic"] },
  script,
  java,
};

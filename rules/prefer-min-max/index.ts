import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const preferMinMax: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Prefer one pass to a whole sort for the smallest or largest element",
  recommended: "warn",
  offers: "autofix",
  pedantic: "a sort that only a `reduce()` can replace, and a Java sort that is cut to a few elements",
  skipsTests: true,
  wakesOn: { java: ["sort sorted parallelSort"], script: ["sort toSorted"] },
  messages,
  inspections: { SimplifyStreamApiCallChains: "all" },
  script,
  java,
};

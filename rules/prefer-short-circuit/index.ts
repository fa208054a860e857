import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const preferShortCircuit: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Prefer calls that stop once the answer is known",
  recommended: "warn",
  offers: "autofix",
  pedantic:
    "a count that a `limit()` would cut short, a named Java list that is only searched, and a `reduce()` that keeps the last element",
  skipsTests: true,
  wakesOn: {
    java: ["count collect toList toArray findAny findFirst reduce removeAll retainAll difference intersection"],
    script: ["filter map reverse toReversed includes some every find"],
  },
  messages,
  inspections: { SimplifyStreamApiCallChains: "all", ReplaceInefficientStreamCount: "all" },
  script,
  java,
};

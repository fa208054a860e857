import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "settled" | "countsAll" | "reduce" | "lostReturn";

export const preferEarlyExit: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Require a loop to stop once its answer is settled",
  recommended: "warn",
  offers: "autofix",
  messages: {
    settled: "Use `{{remedy}}`: this loop goes on after {{names}} settled.",
    countsAll:
      "Use `{{remedy}}`: `{{name}}` only tells whether every element passes, which the first that fails settles.",
    reduce: "Use `{{method}}()`: this `reduce()` goes on after its answer is settled.",
    lostReturn: "Use `{{remedy}}`: this `return` leaves only the callback, so `forEach()` drops its value and goes on.",
  },
  script,
  java,
};

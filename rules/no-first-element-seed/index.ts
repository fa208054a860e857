import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "allEqual" | "unguardedSample" | "unguardedSeed";

export const noFirstElementSeed: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow reading the first element as the sample or seed for a loop over the same list",
  recommended: "warn",
  offers: "autofix",
  messages: {
    allEqual: "Use `{{method}}()`: this loop checks that every element of `{{list}}` agrees with the first.",
    unguardedSample:
      "Use `{{method}}()` alone to check that all elements agree: `{{sample}}` throws when `{{list}}` is empty.",
    unguardedSeed: "`{{seed}}` {{outcome}} when `{{list}}` is empty. Handle the empty list first, or use {{remedy}}.",
  },
  script,
  java,
};

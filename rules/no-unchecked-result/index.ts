import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";
import { outsideTests } from "./test-code.ts";

export type MessageId = "missingMatch" | "missingIndex" | "emptyOptional" | "nullFallback" | "emptyList";

export const noUncheckedResult: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow using a search result as if it must exist",
  recommended: false,
  offers: "suggestion",
  messages: {
    missingMatch: "Check the result of `{{method}}()`, or give a fallback: {{outcome}} when nothing matches.",
    missingIndex: "Check the result of `{{method}}()`: it is -1 when nothing matches, and {{outcome}}.",
    emptyOptional:
      "Use `orElse()` or `orElseThrow()`: `{{getter}}()` throws without saying why when `{{method}}()` finds nothing.",
    nullFallback:
      "Use `map()` or `orElseThrow()`: this reads from the null that `orElse()` gives when `{{method}}()` finds nothing.",
    emptyList:
      "Use `findFirst()` with `orElse()` or `orElseThrow()`: `{{getter}}()` throws when the collected list is empty.",
  },
  script: (file, context) => outsideTests(file, script(file, context)),
  java: (file, context) => outsideTests(file, java(file, context)),
};

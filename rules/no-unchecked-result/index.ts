import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "missingMatch" | "missingIndex" | "emptyOptional" | "nullFallback" | "emptyList";

export interface Options {
  readonly identityKeys: readonly string[];
  readonly ignoreFirstMatches: boolean;
}

export const noUncheckedResult: RuleDefinition<MessageId, Options> = {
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
  options: {
    schema: {
      identityKeys: {
        description: "The further keys that `prefer-only-element` is given, whose lookups are left to it.",
        type: "array",
        items: { type: "string", minLength: 1 },
        uniqueItems: true,
      },
      ignoreFirstMatches: {
        description: "Leave every first match to `prefer-only-element`, for use with its `reportAll`.",
        type: "boolean",
      },
    },
    defaults: { identityKeys: [], ignoreFirstMatches: false },
  },
  script,
  java,
};

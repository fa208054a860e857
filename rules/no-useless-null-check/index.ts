import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "redundant" | "meansEmpty" | "deadFallback";

export const noUselessNullCheck: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow null checks of a result that is never null",
  recommended: "warn",
  offers: "autofix",
  messages: {
    redundant: "Drop this check: `{{method}}()` never gives {{nothing}}.",
    meansEmpty:
      "Use `{{test}}` to tell whether the result is empty: `{{method}}()` never gives {{nothing}}, so this test is always {{outcome}}.",
    deadFallback:
      "Use `{{test}}` if the fallback is for an empty result: `{{method}}()` never gives {{nothing}}, so it is never used.",
  },
  script,
  java,
};

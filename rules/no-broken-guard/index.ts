import type { RuleDefinition } from "#rule";
import { java } from "./java.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script.ts";

export const noBrokenGuard: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow a check for a missing result that does not prevent the crash",
  recommended: "error",
  offers: "suggestion",
  skipsTests: true,
  wakesOn: { java: ["isPresent orElseGet orElseThrow", /\.\s*get(?:As\w+)?\(\)/], script: ["find findLast"] },
  messages,
  inspections: { OptionalGetWithoutIsPresent: ["inverted", "otherValue", "nullValue", "nullOptional"] },
  script,
  java,
};

import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noUncheckedResult: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow using a search result as if it must exist",
  recommended: false,
  offers: "suggestion",
  skipsTests: true,
  wakesOn: {
    java: ["findFirst findAny reduce average collect toList indexOf lastIndexOf", /(?<!Math\.)\bm(?:in|ax)\s*[(/]/],
    script: ["filter find findLast findIndex findLastIndex indexOf lastIndexOf"],
  },
  messages,
  inspections: { OptionalGetWithoutIsPresent: ["emptyOptional"], DataFlowIssue: ["nullFallback"] },
  script,
  java,
};

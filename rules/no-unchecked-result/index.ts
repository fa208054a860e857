import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";
import { outsideTests } from "./test-code.ts";

export const noUncheckedResult: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow using a search result as if it must exist",
  recommended: false,
  offers: "suggestion",
  messages,
  script: (file, context) => outsideTests(file, script(file, context)),
  java: (file, context) => outsideTests(file, java(file, context)),
};

import { LOOPS, type RuleDefinition } from "#rule";
import { java } from "./java.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script.ts";

export const noManualSearch: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Disallow loops that spell out a search which the library has",
  recommended: "warn",
  offers: "autofix",
  pedantic: "in Java, a search whose stream is no plainer than its loop, and the scan of a hash bucket",
  wakesOn: { java: [LOOPS], script: [LOOPS] },
  messages,
  inspections: { Convert2streamapi: "all" },
  script,
  java,
};

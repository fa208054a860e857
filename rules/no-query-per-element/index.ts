import type { RuleDefinition } from "#rule";
import { java } from "./java.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script.ts";
import { JAVA_WAKERS, SCRIPT_WAKERS } from "./wakers.ts";

export const noQueryPerElement: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Disallow asking a database for one row for each element of a list",
  recommended: false,
  offers: "report",
  skipsTests: true,
  wakesOn: { java: JAVA_WAKERS, script: SCRIPT_WAKERS },
  messages,
  script,
  java,
};

import { DERIVED_QUERY } from "#java/library";
import { type RuleDefinition } from "#rule";
import { ROW_READS } from "#script/library";
import { java } from "./java.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script.ts";

export const noQueryPerElement: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Disallow asking a database for one row for each element of a list",
  recommended: false,
  offers: "report",
  skipsTests: true,
  wakesOn: { java: [[/\b(?:for|while|do)\b|->|::|\bnew\s[^;=]*\{/, DERIVED_QUERY]], script: ROW_READS },
  messages,
  script,
  java,
};

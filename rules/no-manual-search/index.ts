import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "search";

export const noManualSearch: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Disallow loops that spell out a search which the library has",
  recommended: "warn",
  offers: "autofix",
  messages: { search: "Use `{{method}}()`: this loop does nothing but search `{{list}}`." },
  script,
  java,
};

import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "callersList" | "noCopy" | "unmodifiable";

export const noMutatingReorder: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow sorting or reversing a list in place where a copy is meant",
  recommended: false,
  offers: "suggestion",
  messages: {
    callersList: "Use `{{copy}}`: `{{method}}()` reorders `{{list}}` for the caller too, only to work out a result.",
    noCopy: "Use `{{copy}}`: `{{method}}()` makes no copy, so it also reorders `{{list}}`, which is used again.",
    unmodifiable:
      "Use `new ArrayList<>(…)`: `{{maker}}()` gives an unmodifiable list, on which `{{method}}()` throws `UnsupportedOperationException`.",
  },
  script,
  java,
};

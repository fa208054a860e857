import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "sortedForOne";

export const preferMinMax: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Prefer one pass to a whole sort for the smallest or largest element",
  recommended: "warn",
  offers: "autofix",
  messages: {
    sortedForOne: "Use `{{call}}`: this sorts every element to take only the {{end}}, which one pass finds.",
  },
  script,
  java,
};

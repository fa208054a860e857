import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "runsOn" | "fromEnd" | "copied" | "roundabout";

export const preferShortCircuit: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Prefer calls that stop once the answer is known",
  recommended: "warn",
  offers: "autofix",
  messages: {
    runsOn: "Use `{{call}}`: `{{written}}()` goes through every element, though the answer may be known sooner.",
    fromEnd: "Use `{{call}}`: `{{written}}()` goes through every element to reach one that is found from the end.",
    copied: "Use `{{call}}`: this copies every element into an array only to search it.",
    roundabout: "Use `{{call}}`, which asks this directly.",
  },
  script,
  java,
};

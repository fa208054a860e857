import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "checkThenGet" | "filterThenGet" | "searchTwice";

export const noCheckThenGet: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Disallow checking for a value and then getting it, where one call does both",
  recommended: false,
  offers: "autofix",
  messages: {
    checkThenGet: "Use `{{remedy}}`: it does the work of this `{{check}}()` and the `{{get}}()` after it.",
    filterThenGet: "Use `flatMap(Optional::stream)`: it drops the empty optionals and unwraps the others in one step.",
    searchTwice: "Use one `{{search}}()` and test its result: this `{{check}}()` makes the same search first.",
  },
  script,
  java,
};

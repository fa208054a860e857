import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "shifts" | "copies" | "nests";

export const noQuadraticAccumulation: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Disallow building a result by copying or shifting it at each step",
  recommended: "warn",
  offers: "autofix",
  messages: {
    shifts: "Use {{better}}: each `{{call}}` moves all that `{{result}}` holds so far, which takes quadratic time.",
    copies: "Use {{better}}: each step copies all that `{{result}}` holds so far, which takes quadratic time.",
    nests: "Use `flatMap()`: each `concat()` nests the stream one level deeper, and a long chain overflows the stack.",
  },
  script,
  java,
};

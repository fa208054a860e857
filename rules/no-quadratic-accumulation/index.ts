import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "shifts" | "copies" | "joins" | "nests";

export interface Options {
  readonly ancestorPaths: boolean;
}

export const noQuadraticAccumulation: RuleDefinition<MessageId, Options> = {
  type: "suggestion",
  description: "Disallow building a result by copying or shifting it at each step",
  recommended: "warn",
  offers: "autofix",
  messages: {
    shifts: "Use {{better}}: each `{{call}}` moves all that `{{result}}` holds so far, which takes quadratic time.",
    joins: "Use `Collectors.joining()`: each step copies all the text so far, which takes quadratic time.",
    copies: "Use {{better}}: each step copies all that `{{result}}` holds so far, which takes quadratic time.",
    nests: "Use `flatMap()`: each `concat()` nests the stream one level deeper, and a long chain overflows the stack.",
  },
  options: {
    schema: {
      ancestorPaths: { type: "boolean", description: "Also report a loop that climbs from a node to its ancestors" },
    },
    defaults: { ancestorPaths: false },
    strict: { ancestorPaths: true },
  },
  script,
  java,
};

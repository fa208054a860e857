import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId =
  | "tie"
  | "self"
  | "swap"
  | "chain"
  | "boolean"
  | "noResult"
  | "unread"
  | "sameSide"
  | "narrowed"
  | "arithmetic"
  | "random";

export const noInconsistentComparator: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow comparators that break the contract of sorting",
  recommended: "error",
  offers: "suggestion",
  messages: {
    tie: "Return 0 for a tie: {{witness}}.",
    self: "An element must tie with itself, but {{witness}}.",
    swap: "Swapping the arguments must flip the sign, but {{witness}}.",
    chain: "This order is not transitive: {{witness}}.",
    boolean: "Return a number: a boolean is never negative, so it cannot say that an element comes first{{example}}.",
    noResult: "Return a number on every path: {{witness}}.",
    unread: "Compare both arguments: this comparator never reads {{argument}}{{example}}.",
    sameSide: "Compare one argument with the other: `{{code}}` has the same value on both sides.",
    narrowed: "Use {{call}}: cutting a difference down to an integer loses its sign{{example}}.",
    arithmetic: "Use `Integer::compare`: `{{code}}` is no comparison, and is positive for 1 and 2 in either order.",
    random: "Use {{call}}: a comparator that answers at random breaks the contract of sorting, and shuffles unevenly.",
  },
  script,
  java,
};

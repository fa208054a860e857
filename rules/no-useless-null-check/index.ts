import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noUselessNullCheck: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow null checks of a result that is never null",
  recommended: "warn",
  offers: "autofix",
  pedantic: "a `?.` after a variable or before an index",
  wakesOn: {
    java: ["collect toList toArray findFirst findAny reduce average filter map flatMap ofNullable stream", /Stream\b/],
    script: [
      "filter map flatMap toSorted sort slice concat flat splice reverse toReversed toSpliced toArray split from keys values entries",
    ],
  },
  messages,
  inspections: { ConstantValue: "all", ConstantConditions: "all", OptionalAssignedToNull: "all" },
  script,
  java,
};

import { LOOPS, type RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import type { Options } from "./options.ts";
import { script } from "./script/index.ts";

export const noPipelineSideEffects: RuleDefinition<MessageId, Options> = {
  type: "problem",
  description: "Disallow pipelines whose effects are lost, skipped or unsafe",
  recommended: "error",
  offers: "autofix",
  pedantic: "a skipped effect or a changed list that may well be meant",
  wakesOn: {
    java: [
      LOOPS,
      "removeIf replaceAll concat reversed generate map filter peek flatMap sorted distinct limit skip",
      /[sS]tream\b|thenComparing|mapTo|While\b|\b(?:collect|toList)\b/,
    ],
    script: [
      LOOPS,
      "map flatMap filter some every find findIndex reduce concat slice flat with toSorted toReversed toSpliced",
    ],
  },
  messages,
  inspections: { ResultOfMethodCallIgnored: ["usedAsLoop", "dropped", "neverRuns"] },
  options: {
    schema: {
      checkElementMutation: {
        type: "boolean",
        description: "Report a `map` or `peek` that changes the caller's elements.",
      },
    },
    defaults: { checkElementMutation: false },
    strict: { checkElementMutation: true },
  },
  script,
  java,
};

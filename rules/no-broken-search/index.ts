import { LOOPS, type RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noBrokenSearch: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow searches that give the wrong answer",
  recommended: "error",
  offers: "suggestion",
  wakesOn: {
    java: [LOOPS, "compareTo compareToIgnoreCase compare", "contains containsKey containsValue indexOf lastIndexOf"],
    script: [LOOPS, "find findLast findIndex findLastIndex indexOf lastIndexOf search test"],
  },
  messages,
  script,
  java,
};

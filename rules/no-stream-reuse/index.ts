import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noStreamReuse: RuleDefinition<MessageId> = {
  type: "problem",
  description: "Disallow consuming a stream or an iterator twice",
  recommended: "error",
  offers: "suggestion",
  pedantic: "a stream in a field whose method may be meant to run only once",
  wakesOn: {
    java: ["stream parallelStream chars Seq", /Stream(?:Ex)?\b/],
    script: ["values keys entries matchAll", /[iI]terator|Generator|\byield\b/],
  },
  messages,
  script,
  java,
};

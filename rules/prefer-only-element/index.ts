import { LOOPS, type RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import type { Options } from "./options.ts";
import { script } from "./script/index.ts";
import { MAY_SAY_ONLY } from "./wakers.ts";

export const preferOnlyElement: RuleDefinition<MessageId, Options> = {
  type: "problem",
  description: "Require a check for duplicates where exactly one match is meant",
  recommended: "warn",
  offers: "suggestion",
  pedantic:
    "a lookup in a list whose keys are likely kept apart elsewhere, a `find()` without `!`, and a lookup of a constant",
  wakesOn: {
    java: [
      LOOPS,
      "findFirst findAny collect collectingAndThen toList limit filter",
      /(?:only|single|sole|exactlyOne|unique)\w*\s*\(/i,
    ],
    script: [LOOPS, "find filter slice take first pipe", MAY_SAY_ONLY],
  },
  messages,
  options: {
    schema: {
      identityKeys: {
        description: "Further properties whose value picks out one element.",
        type: "array",
        items: { type: "string", minLength: 1 },
        uniqueItems: true,
      },
      reportAll: {
        description: "Report every first match that is assumed present, with or without evidence.",
        type: "boolean",
      },
      helper: {
        description: "A function of the project that returns the only element of a list, for suggestions to call.",
        type: "object",
        properties: {
          name: { description: "Its exported name.", type: "string", pattern: "^[A-Za-z_$][\\w$]*$" },
          module: { description: "The module to import it from, or its Java class.", type: "string", minLength: 1 },
        },
        required: ["name", "module"],
        additionalProperties: false,
      },
    },
    defaults: { identityKeys: [], reportAll: false },
  },
  script,
  java,
};

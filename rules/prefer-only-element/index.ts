import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "byKey" | "byName" | "asserted" | "cutToOne" | "handWritten";

export interface Options {
  readonly identityKeys: readonly string[];
  readonly reportAll: boolean;
  readonly helper?: { readonly name: string; readonly module: string };
}

export const preferOnlyElement: RuleDefinition<MessageId, Options> = {
  type: "problem",
  description: "Require a check for duplicates where exactly one match is meant",
  recommended: "warn",
  offers: "suggestion",
  messages: {
    byKey: "Use {{remedy}}: a lookup by `{{word}}` should have one match, and taking the first hides a duplicate.",
    byName: "Use {{remedy}}: the name `{{word}}` says that there is one match, and taking the first hides a duplicate.",
    asserted: "Use {{remedy}}: this takes the first match as if it were the only one.",
    cutToOne: "Use `{{call}}`: after a cut to one element, this check can never see a duplicate.",
    handWritten: "Use Guava's `MoreCollectors.onlyElement()`, which this collector spells out.",
  },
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
        description:
          "A function of the project that returns the only element of an array, for script suggestions to call.",
        type: "object",
        properties: {
          name: { description: "Its exported name.", type: "string", pattern: "^[A-Za-z_$][\\w$]*$" },
          module: { description: "The module to import it from.", type: "string", minLength: 1 },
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

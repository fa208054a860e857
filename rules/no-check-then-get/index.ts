import type { RuleDefinition } from "#rule";
import { java } from "./java/index.ts";
import { type MessageId, messages } from "./messages.ts";
import { script } from "./script/index.ts";

export const noCheckThenGet: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Disallow checking for a value and then getting it, where one call does both",
  recommended: false,
  offers: "autofix",
  wakesOn: { java: ["isPresent anyMatch findFirst findAny Optional"], script: ["some find"] },
  messages,
  inspections: { OptionalIsPresent: ["checkThenGet"] },
  script,
  java,
};

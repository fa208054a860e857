import type { RuleDefinition } from "../../src/rule/definition.ts";
import { java } from "./java.ts";
import { script } from "./script.ts";

export type MessageId = "scan";

export const noNestedScan: RuleDefinition<MessageId> = {
  type: "suggestion",
  description: "Disallow searching one list once for each element of another",
  recommended: false,
  offers: "suggestion",
  messages: { scan: "Use a `{{index}}` that is built once: `{{list}}` is searched again for each {{pass}}." },
  script,
  java,
};

/** How a definition becomes an ESLint rule, and a finding a report. */

export { createRule } from "./create-rule.ts";
export type { Context, Finding, RuleDefinition } from "./definition.ts";
export { optionsOfRule } from "./options.ts";
export { LOOPS, Waking } from "./waking.ts";

import type { JSONSchema4 } from "json-schema";
import type { RuleDefinition } from "./definition.ts";

interface RuleOptions {
  readonly schema: Readonly<Record<string, JSONSchema4>>;
  readonly defaults: object;
  readonly recommended?: object;
  readonly strict?: object;
}

/** A rule's own options, and `pedantic`. `strict` sets that too, since ESLint keeps the options of an earlier preset. */
export function optionsOfRule({ options, pedantic }: RuleDefinition): RuleOptions | undefined {
  if (!pedantic) return options;
  return {
    schema: { ...options?.schema, pedantic: { type: "boolean", description: `Also report ${pedantic}.` } },
    defaults: { ...options?.defaults, pedantic: true },
    recommended: { pedantic: false },
    strict: { ...options?.strict, pedantic: true },
  };
}

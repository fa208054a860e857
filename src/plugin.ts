import type { ESLint, Linter } from "eslint";
import { createRule, type RuleDefinition } from "#rule";
import { definitions } from "../rules/index.ts";
import manifest from "../package.json" with { type: "json" };

const NAMESPACE = "streamwise";

const rules = Object.entries<RuleDefinition>(definitions);

/** The one object behind the key `streamwise`: ESLint refuses two presets that give a key different objects. */
export const plugin: ESLint.Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: NAMESPACE },
  rules: Object.fromEntries(rules.map(([name, definition]) => [name, createRule(definition, pageOf(name))])),
};

export function presetsFor(
  prefix: string,
  language: Pick<Linter.Config, "files" | "language">,
): Record<"recommended" | "strict", Linter.Config> {
  const presetOf = (name: string, entryOf: (rule: RuleDefinition) => Linter.RuleEntry | false): Linter.Config => ({
    name: `${prefix}/${name}`,
    ...language,
    plugins: { [NAMESPACE]: plugin },
    rules: Object.fromEntries(
      rules.flatMap(([id, definition]) => {
        const entry = entryOf(definition);
        return entry ? [[`${NAMESPACE}/${id}`, entry]] : [];
      }),
    ),
  });
  return {
    recommended: presetOf("recommended", ({ recommended }) => recommended),
    strict: presetOf("strict", ({ options }) => (options?.strict ? ["error", options.strict] : "error")),
  };
}

function pageOf(rule: string): string {
  return new URL(`../docs/rules/${rule}.md`, import.meta.url).href;
}

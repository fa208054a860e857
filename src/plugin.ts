import type { ESLint, Linter } from "eslint";
import { createRule, optionsOfRule, type RuleDefinition, Waking } from "#rule";
import { definitions } from "../rules/index.ts";
import manifest from "../package.json" with { type: "json" };

const NAMESPACE = "streamwise";

const rules = Object.entries<RuleDefinition>(definitions);

export const waking = {
  java: new Waking("java", Object.values(definitions)),
  script: new Waking("script", Object.values(definitions)),
};

/** The one object behind the key `streamwise`: ESLint refuses two presets that give a key different objects. */
export const plugin: ESLint.Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: NAMESPACE },
  rules: Object.fromEntries(rules.map(([name, definition]) => [name, createRule(definition, pageOf(name), waking)])),
};

export function presetsFor(
  prefix: string,
  language: Pick<Linter.Config, "files" | "language">,
): Record<"recommended" | "strict", Linter.Config> {
  const presetOf = (name: "recommended" | "strict"): Linter.Config => ({
    name: `${prefix}/${name}`,
    ...language,
    plugins: { [NAMESPACE]: plugin },
    rules: Object.fromEntries(
      rules.flatMap(([id, definition]): [string, Linter.RuleEntry][] => {
        const severity = name === "strict" ? "error" : definition.recommended;
        const options = optionsOfRule(definition)?.[name];
        return severity ? [[`${NAMESPACE}/${id}`, options ? [severity, options] : severity]] : [];
      }),
    ),
  });
  return { recommended: presetOf("recommended"), strict: presetOf("strict") };
}

function pageOf(rule: string): string {
  return new URL(`../docs/rules/${rule}.md`, import.meta.url).href;
}

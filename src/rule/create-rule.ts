import type { Rule } from "eslint";
import { readSettings } from "../settings.ts";
import { RuleContext } from "./context.ts";
import type { RuleDefinition } from "./definition.ts";
import { java } from "./java.ts";
import { optionsOfRule } from "./options.ts";
import { script } from "./script.ts";
import type { Waking } from "./waking.ts";

/** The messages that every rule has. */
const COMMON_MESSAGES = {
  rewrite: "{{label}}",
  tooDeep: "This rule stopped early: the file nests too deeply for it. Add the file to `ignores`.",
  unparsed: "Parsing error: {{problem}}",
};

/** One ESLint rule that runs the half for the file's language, and does nothing in any other language. */
export function createRule(
  definition: RuleDefinition,
  url: string,
  waking: Readonly<Record<"java" | "script", Waking>>,
): Rule.RuleModule {
  return {
    meta: metaOf(definition, url),
    create(eslint) {
      const settings = readSettings(eslint.settings.streamwise);
      const context = new RuleContext(eslint, definition);
      const rootType: string = eslint.sourceCode.ast.type;
      if (definition.java && rootType === "CompilationUnit" && "file" in eslint.sourceCode) {
        if (!waking.java.rulesWokenBy(eslint.sourceCode.text).has(definition) || context.skipsFile) return {};
        return java(eslint, definition, context, settings);
      }
      if (!definition.script || rootType !== "Program" || !eslint.sourceCode.scopeManager) return {};
      // Types can show an iterator or a promise that no word does.
      const hasTypes = !!(eslint.sourceCode.parserServices as { program?: unknown } | undefined)?.program;
      if (!hasTypes && !waking.script.rulesWokenBy(eslint.sourceCode.text).has(definition)) return {};
      return context.skipsFile ? {} : script(eslint, definition, context, settings);
    },
  };
}

function metaOf(definition: RuleDefinition, url: string): Rule.RuleMetaData {
  const { type, description, recommended, offers, messages } = definition;
  const options = optionsOfRule(definition);
  const dialects = [...(definition.script ? ["JavaScript", "TypeScript"] : []), ...(definition.java ? ["Java"] : [])];
  return {
    type,
    docs: { description, recommended, url, dialects },
    ...(offers === "autofix" && { fixable: "code" }),
    hasSuggestions: offers !== "report",
    schema: options ? [{ type: "object", properties: options.schema, additionalProperties: false }] : [],
    ...(options && { defaultOptions: [options.defaults] }),
    messages: {
      ...Object.fromEntries(Object.entries(messages).map(([id, message]) => [id, `${message}{{note}}`])),
      ...COMMON_MESSAGES,
    },
  };
}

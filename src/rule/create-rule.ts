import { resolve } from "node:path";
import type { Rule } from "eslint";
import type { ParsedJavaFile } from "#java/language";
import { type JavaFile, spelledAsIn } from "#java/syntax";
import { gathered, type Rewrite } from "#rewrite";
import { visitScript } from "#script/language";
import type { ScriptFile } from "#script/syntax";
import { keptApart, keptCompiling, keptOutOfMarkup, keptToBuiltIns } from "#script/write";
import { readSettings } from "../settings.ts";
import { RuleContext } from "./context.ts";
import type { Finding, RuleDefinition } from "./definition.ts";
import { optionsOfRule } from "./options.ts";
import { COMMON_MESSAGES, reportAll } from "./report.ts";
import { javaSourceOf, scriptSourceOf } from "./source.ts";
import type { Waking } from "./waking.ts";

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
        const file = eslint.sourceCode.file as ParsedJavaFile;
        file.enterProject(pathOf(eslint), settings);
        return {
          CompilationUnit() {
            reportAll(eslint, javaSourceOf(file, context.path), definition, () =>
              spelled(file, context.wanted(definition.java!(file, context))),
            );
          },
        };
      }
      if (!definition.script || rootType !== "Program" || !eslint.sourceCode.scopeManager) return {};
      // Types can show an iterator or a promise that no word does.
      const hasTypes = !!(eslint.sourceCode.parserServices as { program?: unknown } | undefined)?.program;
      if (!hasTypes && !waking.script.rulesWokenBy(eslint.sourceCode.text).has(definition)) return {};
      if (context.skipsFile) return {};
      return visitScript(eslint, settings, (file) => {
        reportAll(eslint, scriptSourceOf(file, context.path), definition, () =>
          fitted(file, context.wanted(definition.script!(file, context))),
        );
      });
    },
  };
}

/** A text without a name is called `<text>` or `<input>`, and a block of a Markdown file has no project of its own. */
function pathOf({ cwd, filename, physicalFilename }: Rule.RuleContext): string | undefined {
  return filename === physicalFilename && !filename.startsWith("<") ? resolve(cwd, filename) : undefined;
}

function* fitted(file: ScriptFile, findings: Iterable<Finding<string>>): Generator<Finding<string>> {
  for (const finding of findings) {
    const fit = (rewrite: Rewrite): Rewrite =>
      keptOutOfMarkup(file, keptApart(file, keptToBuiltIns(file, keptCompiling(file, gathered(rewrite)))), finding.at);
    yield { ...finding, rewrites: finding.rewrites?.map((rewrite) => rewrite && fit(rewrite)) };
  }
}

const NEEDS_JAVA_8 = /->|::|[sS]tream\b|\bComparator\.|(?<!Collections|Arrays)\.sort\(/;

/** In a project that is older than lambdas, a finding whose every rewrite needs them has nothing to advise. */
function* spelled(file: JavaFile, findings: Iterable<Finding<string>>): Generator<Finding<string>> {
  const spell = (rewrite: Rewrite): Rewrite => ({
    ...rewrite,
    edits: rewrite.edits.map((edit) => ({ ...edit, text: spelledAsIn(file.text, edit.text) })),
  });
  const compiles = (rewrite: Rewrite): boolean =>
    file.release >= 8 || !rewrite.edits.some(({ text }) => NEEDS_JAVA_8.test(text));
  for (const finding of findings) {
    const proposed = finding.rewrites?.filter((rewrite) => !!rewrite) ?? [];
    const rewrites = proposed.map(gathered).filter(compiles).map(spell);
    if (rewrites.length > 0 || proposed.length === 0) yield { ...finding, rewrites };
  }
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

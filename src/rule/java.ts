/** How a rule's Java half is run. */

import { resolve } from "node:path";
import type { Rule } from "eslint";
import type { ParsedJavaFile } from "#java/language";
import { isClassDeclaration, type JavaFile, type JavaNode, spelledAsIn } from "#java/syntax";
import { commentedTextOf, importedNamesOf, lineStyleOf } from "#java/write";
import { gathered, type Rewrite } from "#rewrite";
import type { Settings } from "../settings.ts";
import { annotatedSuppressionsOf, isAnnotatedAsGenerated } from "./annotations.ts";
import type { RuleContext } from "./context.ts";
import type { Finding, RuleDefinition } from "./definition.ts";
import { hasGeneratedHeader } from "./generated-header.ts";
import { reportAll } from "./report.ts";
import { once, shared, type Source } from "./source.ts";
import { isInVendorFolder } from "./vendored.ts";

export function java(
  eslint: Rule.RuleContext,
  definition: RuleDefinition,
  context: RuleContext,
  settings: Settings,
): Rule.RuleListener {
  const { file } = eslint.sourceCode as unknown as { file: ParsedJavaFile };
  file.enterProject(pathOf(eslint), settings);
  return {
    CompilationUnit() {
      reportAll(eslint, sourceOf(file, context.path), definition, () =>
        spelled(file, context.wanted(definition.java!(file, context))),
      );
    },
  };
}

/** A text without a name is called `<text>` or `<input>`, and a block of a Markdown file has no project of its own. */
function pathOf({ cwd, filename, physicalFilename }: Rule.RuleContext): string | undefined {
  return filename === physicalFilename && !filename.startsWith("<") ? resolve(cwd, filename) : undefined;
}

function sourceOf(file: ParsedJavaFile, path: string): Source {
  return shared<JavaNode>(file, () => {
    const text = commentedTextOf(file);
    const isGenerated = (): boolean => {
      const first = file.root.children.find(({ type }) => !/^(?:package|import)_declaration$/.test(type));
      return hasGeneratedHeader(text, first) || isAnnotatedAsGenerated(file.root.children.filter(isClassDeclaration));
    };
    return {
      ...text,
      reader: file,
      isForeign: once(() => isInVendorFolder(path, file.text) || isGenerated()),
      nodeAt: (offset) => file.nodeAt(offset),
      annotatedSuppressions: () => annotatedSuppressionsOf(file),
      importedNames: once(() => importedNamesOf(file)),
      lineStyle: once(() => lineStyleOf(file)),
    };
  });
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

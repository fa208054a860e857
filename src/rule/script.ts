/** How a rule's half for TypeScript and JavaScript is run. */

import type { Rule } from "eslint";
import { gathered, type Rewrite } from "#rewrite";
import { visitScript } from "#script/language";
import type { Node, ScriptFile } from "#script/syntax";
import { importedNamesOf, keptApart, keptCompiling, keptOutOfMarkup, keptToBuiltIns, lineStyleOf } from "#script/write";
import type { Settings } from "../settings.ts";
import type { RuleContext } from "./context.ts";
import type { Finding, RuleDefinition } from "./definition.ts";
import { hasGeneratedHeader } from "./generated-header.ts";
import { reportAll } from "./report.ts";
import { once, shared, type Source } from "./source.ts";
import { isInVendorFolder, isLibraryCopy } from "./vendored.ts";

export function script(
  eslint: Rule.RuleContext,
  definition: RuleDefinition,
  context: RuleContext,
  settings: Settings,
): Rule.RuleListener {
  return visitScript(eslint, settings, (file) => {
    reportAll(eslint, sourceOf(file, context.path), definition, () =>
      fitted(file, context.wanted(definition.script!(file, context))),
    );
  });
}

function sourceOf(file: ScriptFile, path: string): Source {
  return shared<Node>(file, () => {
    const { text, comments, sourceCode } = file;
    const first = sourceCode.ast.body.find(
      (node) => node.type !== "ImportDeclaration" && !("directive" in node && node.directive),
    );
    return {
      text,
      comments,
      statementStartAt: (offset) => file.statementStartAt(offset),
      reader: file,
      isForeign: once(
        () => isInVendorFolder(path, text) || hasGeneratedHeader(file, first) || isLibraryCopy(file, path),
      ),
      nodeAt: (offset) => file.nodeAt(offset),
      annotatedSuppressions: () => [],
      importedNames: once(() => importedNamesOf(file)),
      lineStyle: once(() => lineStyleOf(file)),
    };
  });
}

function* fitted(file: ScriptFile, findings: Iterable<Finding<string>>): Generator<Finding<string>> {
  for (const finding of findings) {
    const fit = (rewrite: Rewrite): Rewrite =>
      keptOutOfMarkup(file, keptApart(file, keptToBuiltIns(file, keptCompiling(file, gathered(rewrite)))), finding.at);
    yield { ...finding, rewrites: finding.rewrites?.map((rewrite) => rewrite && fit(rewrite)) };
  }
}

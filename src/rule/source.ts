import type { Located, Reader } from "#analysis/syntax";
import type { ParsedJavaFile } from "#java/language";
import { isClassDeclaration, type JavaNode } from "#java/syntax";
import * as java from "#java/write";
import type { CommentedText, ImportedName, LineStyle } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import * as script from "#script/write";
import { annotatedSuppressionsOf, isAnnotatedAsGenerated } from "./annotations.ts";
import { hasGeneratedHeader } from "./generated-header.ts";
import type { Suppression } from "./suppressions.ts";
import { isInVendorFolder, isLibraryCopy } from "./vendored.ts";

/** A file of either language, as far as it says what to leave alone. All rules share one. */
export interface Source<N extends Located = Located> extends CommentedText {
  readonly reader: Reader<N>;
  /** Whether a tool or another project writes the file. */
  isForeign(): boolean;
  nodeAt(offset: number): N | undefined;
  annotatedSuppressions(): Suppression[];
  importedNames(): readonly ImportedName[];
  lineStyle(): LineStyle;
}

const sources = new WeakMap<object, Source>();

function shared<N extends Located>(file: object, create: () => Source<N>): Source {
  if (!sources.has(file)) sources.set(file, create());
  return sources.get(file)!;
}

function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= create());
}

export function javaSourceOf(file: ParsedJavaFile, path: string): Source {
  return shared<JavaNode>(file, () => {
    const text = java.commentedTextOf(file);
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
      importedNames: once(() => java.importedNamesOf(file)),
      lineStyle: once(() => java.lineStyleOf(file)),
    };
  });
}

export function scriptSourceOf(file: ScriptFile, path: string): Source {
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
      importedNames: once(() => script.importedNamesOf(file)),
      lineStyle: once(() => script.lineStyleOf(file)),
    };
  });
}

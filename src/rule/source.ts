import type { Located, Reader } from "#analysis/syntax";
import type { CommentedText, ImportedName, LineStyle } from "#rewrite";
import type { Suppression } from "./suppressions.ts";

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

export function shared<N extends Located>(file: object, create: () => Source<N>): Source {
  if (!sources.has(file)) sources.set(file, create());
  return sources.get(file)!;
}

export function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= create());
}

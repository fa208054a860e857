import type { Located, Range } from "#analysis/syntax";
import type { Caveats } from "./verdict.ts";

/** What comes with a piece of new code. The report takes both from every edit. */
export interface Needs {
  /** Edits elsewhere in the file, which several pieces may share. */
  readonly imports?: readonly Edit[];
  readonly caveats?: Caveats;
}

export interface Edit extends Needs {
  readonly range: Range;
  readonly text: string;
}

type Written = string | (Needs & { readonly text: string });

export function replace({ range }: Located, code: Written): Edit {
  if (typeof code === "string") return { range, text: code };
  const { text, imports = [], caveats = [] } = code;
  return { range, text, imports, caveats };
}

export function insertAt(offset: number, code: Written): Edit {
  return replace({ range: [offset, offset] }, code);
}

export function removeBetween(start: number, end: number): Edit {
  return { range: [start, end], text: "" };
}

/** The text of a range of the source after the edits that lie in it. */
export function applyEdits(source: string, [start, end]: Range, edits: readonly Edit[]): string {
  const inside = edits.filter(({ range }) => start <= range[0] && range[1] <= end);
  let result = "";
  let offset = start;
  for (const { range, text } of inside.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
    result += source.slice(offset, range[0]) + text;
    offset = range[1];
  }
  return result + source.slice(offset, end);
}

import type { Located, Range } from "#analysis/syntax";

export interface Edit {
  readonly range: Range;
  readonly text: string;
}

export function replace({ range }: Located, text: string): Edit {
  return { range, text };
}

export function insertAt(offset: number, text: string): Edit {
  return { range: [offset, offset], text };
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

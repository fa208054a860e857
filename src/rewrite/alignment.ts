/** Chains whose later calls stand under a dot of their first line. */

import { lineStartAt } from "./layout.ts";

/** Nearer to the first line's start than this, a dot may be under another by chance. */
const LEAST_OFFSET = 9;

/** The end of the line at an offset, or of the last line that is aligned to it. */
export function alignedEndAfter(text: string, offset: number): number {
  const lines = /([^\r\n]*)(?:(?:\r\n|\r|\n)( +)[./][^\r\n]*(?:(?:\r\n|\r|\n)\2[^\r\n]*)*)?/y;
  const start = (lines.lastIndex = lineStartAt(text, offset));
  const [whole, first = "", indent = ""] = lines.exec(text)!;
  return start + (anchorOf(first, indent.length) ? whole : first).length;
}

/** The new lines, with those that stood under a call moved to where that call now is. */
export function realigned(old: readonly string[], lines: readonly string[]): string[] {
  const result = [...lines];
  for (const [index, line] of old.entries()) {
    const column = /^ +(?=[./])/.exec(old[index + 1] ?? "")?.[0].length ?? 0;
    const anchor = anchorOf(line, column);
    if (!anchor) continue;
    const head = result.findIndex((other, at) => other.endsWith(anchor) && result[at + 1]?.search(/\S/) === column);
    if (head < 0) continue;
    const indent = " ".repeat(result[head]!.length - anchor.length);
    for (let at = head + 1; result[at]?.startsWith(" ".repeat(column)); at++)
      result[at] = indent + result[at]!.slice(column);
  }
  return result;
}

/** The rest of a line from the dot in a column. */
function anchorOf(line: string, column: number): string | undefined {
  const isAligned = line[column] === "." && column - line.search(/\S/) >= LEAST_OFFSET && !line.includes("\t");
  return isAligned ? line.slice(column) : undefined;
}

/** Breaks the lines that a rewrite makes too long. */

import { applyEdits, type Edit } from "./edit.ts";
import { isDirective } from "./comments.ts";
import { widthOf } from "./habits.ts";
import { lineEndOf, lineStartAt } from "./layout.ts";
import { type Mark, marksOf } from "./line-tokens.ts";

export interface LineStyle {
  readonly width: number;
  /** Whether white space means nothing at an offset, as it does in a template or in markup. */
  mayBreakAt(offset: number): boolean;
  /** A line without its indentation, broken at its outermost level. Each part has the indentation that it adds. */
  break(code: string, marks: readonly Mark[]): string[] | undefined;
}

const MOST_LEVELS = 5;

export function wrapped(text: string, edits: readonly Edit[], style: LineStyle): Edit[] {
  return groupsByLine(text, edits).flatMap(({ range, edits: group }) => {
    const lines = applyEdits(text, range, group).split(/\r\n|\r|\n/);
    if (lines.every((line) => widthOf(line) <= style.width)) return group;
    const before = text.slice(lineStartAt(text, Math.max(0, range[0] - 2)), range[0]);
    if (isDirective(before) || !group.every((edit) => style.mayBreakAt(edit.range[0]))) return group;
    if (lines.some((line) => /"""|\\$/.test(line) || line.split("`").length % 2 === 0)) return group;
    const old = text.slice(...range).split(/\r\n|\r|\n/);
    const isNew = (line: string): boolean =>
      !old.some((other) => other.trim() === line.trim()) && !/^import\b/.test(line);
    const broken = lines.flatMap((line) => (isNew(line) ? fitted(line, style, 0) : [line]));
    return broken.length > lines.length ? [{ range, text: broken.join(lineEndOf(text)) }] : group;
  });
}

function fitted(line: string, style: LineStyle, level: number): string[] {
  const code = line.trimStart();
  const marks = widthOf(line) > style.width && level < MOST_LEVELS ? marksOf(code) : undefined;
  const parts = marks && style.break(code, marks);
  const indent = line.slice(0, line.length - code.length);
  return parts ? parts.flatMap((part) => fitted(indent + part, style, level + 1)) : [line];
}

/** The edits that share lines, with the range of those lines. */
function groupsByLine(text: string, edits: readonly Edit[]): { range: [number, number]; edits: Edit[] }[] {
  const groups: { range: [number, number]; edits: Edit[] }[] = [];
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
    const rest = /[^\r\n]*/y;
    rest.lastIndex = edit.range[1];
    const [start, end] = [lineStartAt(text, edit.range[0]), edit.range[1] + rest.exec(text)![0].length];
    const last = groups.at(-1);
    if (last && start <= last.range[1]) {
      last.range[1] = Math.max(last.range[1], end);
      last.edits.push(edit);
    } else {
      groups.push({ range: [start, end], edits: [edit] });
    }
  }
  return groups;
}

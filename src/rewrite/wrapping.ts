/** Breaks the lines that a rewrite makes too long, and keeps aligned chains aligned. */

import { alignedEndAfter, realigned } from "./alignment.ts";
import { applyEdits, type Edit } from "./edit.ts";
import { isDirective } from "./comments.ts";
import { widthOf } from "./habits.ts";
import { hasTemplateOfLines, lineEndOf, lineStartAt } from "./layout.ts";
import { type Mark, marksOf } from "./line-tokens.ts";
import { type Caveat, reportOnly } from "./verdict.ts";

export interface Line {
  /** Without its indentation. */
  readonly code: string;
  readonly marks: readonly Mark[];
  /** The columns that its indentation leaves. */
  readonly room: number;
  readonly above: string;
}

export interface LineStyle {
  readonly width: number;
  /** Whether white space means nothing at an offset, as it does in a template or in markup. */
  mayBreakAt(offset: number): boolean;
  /** Whether a line that fits still reads better broken. `old` is the code that it replaces. */
  isCrowded?(line: string, old: string): boolean;
  /** A line broken at its outermost level. Each part has the indentation that it adds. */
  break(line: Line): string[] | undefined;
  /** The lines from one that is too long on, laid out anew where it opens a call that a later one closes. */
  open?(lines: readonly string[]): string[] | undefined;
}

const MOST_LEVELS = 5;
const FAR_OVER = 40;
const LINE_END = /\r\n|\r|\n/;

export function wrapped(text: string, edits: readonly Edit[], style: LineStyle): Edit[] {
  return groupsByLine(text, edits).flatMap(({ range, edits: group }) => {
    const [before, after] = [text.slice(...range), applyEdits(text, range, group)];
    const [old, lines] = [before.split(LINE_END), after.split(LINE_END)];
    if (/"""|\\$/m.test(after) || hasTemplateOfLines(after)) return group;
    const above = text.slice(lineStartAt(text, Math.max(0, range[0] - 2)), range[0]);
    const needsBreak = (line: string): boolean =>
      (widthOf(line) > style.width || !!style.isCrowded?.(line, before)) &&
      !/^import\b/.test(line) &&
      !old.some((other) => isNoWorse(line, other, style.width));
    const aligned = realigned(old, lines);
    const result = (isDirective(above) ? aligned : broken(aligned, above, needsBreak, style)).join(lineEndOf(text));
    const isChanged = result !== lines.join(lineEndOf(text));
    return isChanged && group.every((edit) => style.mayBreakAt(edit.range[0])) ? [{ range, text: result }] : group;
  });
}

/** A line that no break brings near the width reads worse than any code that it replaces. */
export function unlessItFits(text: string, edits: readonly Edit[], style: LineStyle): Caveat | false {
  const widest = (code: string): number =>
    code.split(LINE_END).reduce((most, line) => Math.max(most, widthOf(line.replace(/(["'`]).*?\1|\/\/.*/g, ""))), 0);
  const isFarOver = groupsByLine(text, edits).some(({ range, edits: group }) => {
    const limit = Math.max(style.width, widest(text.slice(...range))) + FAR_OVER;
    return widest(applyEdits(text, range, group)) > limit;
  });
  return isFarOver && reportOnly("It would make a very long line.");
}

/** The line was there before, or is a small change to one that its author let run over. */
function isNoWorse(line: string, old: string, width: number): boolean {
  const [code, other] = [line.trim(), old.trim()];
  const isAlike = code.slice(0, 30) === other.slice(0, 30) || code.slice(-30) === other.slice(-30);
  return code === other || (isAlike && widthOf(old) > width + FAR_OVER / 2 && widthOf(line) <= widthOf(old));
}

function broken(
  lines: readonly string[],
  above: string,
  needsBreak: (line: string) => boolean,
  style: LineStyle,
): string[] {
  const result: string[] = [];
  for (let rest = lines; rest.length > 0; rest = rest.slice(1)) {
    const opened = needsBreak(rest[0]!) ? style.open?.(rest) : undefined;
    rest = opened ?? rest;
    const line = rest[0]!;
    result.push(...(needsBreak(line) ? fitted(line, result.at(-1) ?? above, style, 0) : [line]));
  }
  return result;
}

function fitted(line: string, above: string, style: LineStyle, level: number): string[] {
  const code = line.trimStart();
  const indent = line.slice(0, line.length - code.length);
  const marks = level === 0 || (widthOf(line) > style.width && level < MOST_LEVELS) ? marksOf(code) : undefined;
  const parts = marks && style.break({ code, marks, room: style.width - widthOf(indent), above: above.trim() });
  return parts?.flatMap((part, index) => fitted(indent + part, parts[index - 1] ?? above, style, level + 1)) ?? [line];
}

/** The edits that share lines, with the range of those lines and of any that are aligned to them. */
function groupsByLine(text: string, edits: readonly Edit[]): { range: [number, number]; edits: Edit[] }[] {
  const groups: { range: [number, number]; edits: Edit[] }[] = [];
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])) {
    const [start, end] = [lineStartAt(text, edit.range[0]), alignedEndAfter(text, edit.range[1])];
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

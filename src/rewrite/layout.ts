/** How a file lays out its lines, so that new code looks like the old. */

import type { Located } from "#analysis/syntax";
import { type Edit, insertAt, removeBetween } from "./edit.ts";

export function lineEndOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
}

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

/** The white space that opens the line. */
export function indentAt(text: string, offset: number): string {
  return matchAt(/[ \t]*/y, text, lineStartAt(text, offset)) ?? "";
}

export function startsLine(text: string, offset: number): boolean {
  return lineStartAt(text, offset) + indentAt(text, offset).length === offset;
}

export function spansLines(text: string, start: number, end: number): boolean {
  return /[\r\n]/.test(text.slice(start, end));
}

/** One level of indentation, as the first block that is indented at all shows it. An annotation's braces are no block. */
export function indentUnitOf(text: string): string {
  for (const [, outer = "", inner = ""] of text.matchAll(/^([ \t]*)[^\s*/@].*\{[ \t]*[\r\n]+(?=([ \t]+)\S)/gm)) {
    if (inner.length > outer.length && inner.startsWith(outer)) return inner.slice(outer.length);
  }
  return "  ";
}

/** Joins lines for a place in the file. Each tab that opens a line stands for one level of indentation. */
export function linesAt(text: string, offset: number, lines: readonly string[]): string {
  const unit = indentUnitOf(text);
  const indented = lines.map((line) => line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length)));
  return indented.join(lineEndOf(text) + indentAt(text, offset)).replace(/(?<=[\r\n])[ \t]+(?=[\r\n])/g, "");
}

/** Adds statements before one that stands in a block. */
export function insertLinesBefore(text: string, { range: [start] }: Located, lines: readonly string[]): Edit {
  return insertAt(start, linesAt(text, start, [...lines, ""]));
}

/** Adds statements after one that stands in a block, and after the comment that ends its line. */
export function insertLinesAfter(text: string, { range: [start, end] }: Located, lines: readonly string[]): Edit {
  const trailing = matchAt(/[ \t]*\/\/.*/y, text, end) ?? "";
  return insertAt(end + trailing.length, linesAt(text, start, ["", ...lines]));
}

/** Removes a statement that stands in a block, and the space up to whatever follows it. */
export function removeStatement(text: string, { range: [start, end] }: Located): Edit {
  const next = end + (matchAt(/\s*/y, text, end) ?? "").length;
  const blankLineFollows = /(\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(text.slice(end, next));
  const previous = spaceStartBefore(text, start);
  const endsBlock = next === text.length || text[next] === "}";
  const keepsGap = blankLineFollows && previous > 0 && text[previous - 1] !== "{";
  return endsBlock || keepsGap ? removeBetween(previous, end) : removeBetween(start, next);
}

/** Code that moves from one place to another, with its later lines shifted to match. */
export function reindent(text: string, code: string, from: number, to: number): string {
  // The lines of a template literal or a text block are part of its value.
  if (/"""|\\[\r\n]/.test(code) || hasTemplateOfLines(code)) return code;
  const [oldIndent, newIndent] = [indentAt(text, from), indentAt(text, to)];
  return code.replace(/([\r\n])([ \t]+)/g, (whole, end: string, indent: string) =>
    indent.startsWith(oldIndent) ? end + newIndent + indent.slice(oldIndent.length) : whole,
  );
}

/** Whether a template literal may go on in another line. */
export function hasTemplateOfLines(code: string): boolean {
  return code.replace(/`(?:[^`\\\r\n$]|\\.|\$\{[^`{}\r\n]*\}|\$(?!\{))*`/g, "").includes("`");
}

function spaceStartBefore(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && /\s/.test(text.charAt(start - 1))) start--;
  return start;
}

function matchAt(sticky: RegExp, text: string, offset: number): string | undefined {
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0];
}

/** Removes several statements, without touching what other edits change. */
export function removeStatements(text: string, statements: readonly Located[], others: readonly Edit[]): Edit[] {
  const edits: Edit[] = [];
  for (const statement of statements) {
    let [start, end] = removeStatement(text, statement).range;
    // Where the next statement goes with the space before it, this one must too, or its indentation would stay.
    if (others.some(({ range }) => range[0] === statement.range[1]))
      [start, end] = [spaceStartBefore(text, statement.range[0]), statement.range[1]];
    for (const { range } of [...others, ...edits]) {
      if (range[1] <= statement.range[0]) start = Math.max(start, range[1]);
      else if (range[0] >= statement.range[1]) end = Math.min(end, range[0]);
      else
        [start, end] = [
          Math.max(start, range[0] <= statement.range[0] ? range[1] : start),
          Math.min(end, range[0] <= statement.range[0] ? end : range[0]),
        ];
    }
    if (start < end) edits.push(removeBetween(start, end));
  }
  return edits;
}

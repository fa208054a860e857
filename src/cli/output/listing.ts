import { structuredPatch } from "diff";
import type { ESLint, Linter, Rule } from "eslint";
import widthOf from "fast-string-width";
import { applyFixes, textOf, withoutBom } from "../change/rewrites.ts";
import { printableCode } from "./printable.ts";
import type { Style } from "./terminal.ts";

const LONGEST_LINE = 160;
const CHARACTERS_BEFORE_THE_POINT = 40;
const MOST_LINES_OF_CODE = 3;

/** A file's text, in the lines that ESLint counts. */
export interface Listing {
  readonly path: string;
  readonly text: string;
  readonly lines: readonly string[];
}

export function listingOf(result: ESLint.LintResult): Listing {
  const text = withoutBom(textOf(result));
  return { path: result.filePath, text, lines: text === "" ? [] : linesOf(result.filePath, text) };
}

function linesOf(path: string, text: string): string[] {
  return text.split(path.endsWith(".java") ? /\r\n|[\r\n]/ : /\r\n|[\r\n\u2028\u2029]/);
}

/** The first lines of a finding, with a mark under its start. */
export function showCode(listing: Listing, message: Linter.LintMessage, { colors }: Style): string[] {
  const { line, column, endLine = line, endColumn = column + 1 } = message;
  const [first, ...others] = listing.lines.slice(line - 1, Math.min(endLine, line - 1 + MOST_LINES_OF_CODE));
  if (first === undefined) return [];
  const start = Math.max(column - 1, 0);
  const from = startOfView(first, start);
  const end = Math.min(endLine === line ? endColumn - 1 : first.trimEnd().length, from + LONGEST_LINE);
  const indent = widthOf(viewOf(first.slice(0, start), from));
  const mark = "^".repeat(Math.max(widthOf(printableCode(first.slice(start, end))), 1));
  const row = (number: number | "", code: string): string => `${colors.dim(`${gutter(listing, number)} │`)} ${code}`;
  return [
    row(line, viewOf(first, from)),
    row("", " ".repeat(indent) + (message.severity === 2 ? colors.red : colors.yellow)(mark)),
    ...others.map((code, index) => row(line + 1 + index, viewOf(code, 0))),
  ];
}

/** The lines that a fix removes and adds. One unchanged line or two between them are shown too. */
export function showFix(listing: Listing, fix: Rule.Fix, { colors }: Style, mostLines: number): string[] {
  const { path, text, lines: all } = listing;
  const before = linesOf(path, text.slice(0, fix.range[0]));
  const last = linesOf(path, text.slice(0, fix.range[1])).length;
  const fixed = linesOf(path, applyFixes(text, [fix]));
  // Only the lines in the fix's range are compared, since a like line nearby could take the place of one.
  const [first, column] = [before.length - 1, before.at(-1)!.length];
  const inRange = (lines: readonly string[]): string =>
    `${lines.slice(first, lines.length - (all.length - last)).join("\n")}\n`;
  const { hunks } = structuredPatch("", "", inRange(all), inRange(fixed), "", "", { context: 1 });
  const rows = hunks.flatMap(({ oldStart, lines }, index) => {
    let number = first + oldStart;
    const shown = lines.flatMap((line, place) => {
      const [sign, code] = [line.charAt(0), line.slice(1)];
      const margin = colors.dim(gutter(listing, sign === "+" ? "" : number++));
      const view = `${sign} ${viewOf(code, startOfView(code, column))}`;
      if (sign !== " ") return `${margin} ${(sign === "+" ? colors.green : colors.red)(view)}`;
      return place === 0 || place === lines.length - 1 ? [] : `${margin} ${view}`;
    });
    return index === 0 ? shown : [colors.dim(`${gutter(listing, "")} ⋮`), ...shown];
  });
  if (rows.length <= mostLines + 1) return rows;
  return [...rows.slice(0, mostLines), colors.dim(`${gutter(listing, "")} ⋮ ${rows.length - mostLines} more lines`)];
}

function gutter({ lines }: Listing, number: number | ""): string {
  return String(number).padStart(String(lines.length).length + 2);
}

/** A line that is too long is shown from a little before the point of interest. */
function startOfView(line: string, point: number): number {
  const latest = Math.max(line.length - LONGEST_LINE, 0);
  return Math.min(Math.max(point - CHARACTERS_BEFORE_THE_POINT, 0), latest);
}

function viewOf(line: string, from: number): string {
  const to = from + LONGEST_LINE;
  return `${from > 0 ? "…" : ""}${printableCode(line.slice(from, to))}${line.length > to ? "…" : ""}`;
}

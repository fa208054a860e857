/** How a file is laid out, as far as its own lines show. */

import { indentUnitOf } from "./layout.ts";

const USUAL_WIDTHS = [80, 100, 120, 140];
const STRAY_LINES = 2;
const LONG_STRING = 30;
const TAB_WIDTH = 4;
/** A file with fewer lines of code may just have had no need of a long one. */
const TELLING_LINES = 60;

export function widthOf(line: string): number {
  return line.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}

/** The usual limit that its code keeps to. A formatter leaves comments, imports and long strings as they are. */
export function lineWidthOf(text: string): number {
  const widths = text
    .split(/[\r\n]+/)
    .filter((line) => !/^\s*(?:\/?\*|import\b|$)|\/\//.test(line) && !hasLongString(line))
    .map(widthOf);
  const keepsTo = (usual: number): boolean =>
    widths.filter((width) => width > usual).length <= (usual < 120 ? 0 : STRAY_LINES);
  return USUAL_WIDTHS.slice(Number(widths.length < TELLING_LINES)).find(keepsTo) ?? USUAL_WIDTHS.at(-1)!;
}

function hasLongString(line: string): boolean {
  return (line.match(/(["'`])(?:\\.|(?!\1)[^\\])*\1?/g) ?? []).some(({ length }) => length > LONG_STRING);
}

/** The indentation that the rest of a broken statement gets, beyond that of its first line. */
export function continuationOf(text: string, levels: number): string {
  const [, outer = "", inner = ""] = /^([ \t]*)[\w@].*[^;{}\s][\r\n]+([ \t]+)(?:\.\w|&& |\|\| )/m.exec(text) ?? [];
  const unit = indentUnitOf(text);
  const shown = inner.startsWith(outer) ? inner.slice(outer.length) : "";
  return shown === unit || shown === unit + unit ? shown : unit.repeat(levels);
}

/** Whether an `if` with one statement has braces. */
export function usesBraces(text: string): boolean {
  const braced = text.match(/\bif ?\(.*\)\s*\{/g)?.length ?? 0;
  const bare =
    text.match(/\bif ?\(.*\) (?:return|break|continue|throw|\w+(?:\.\w+)*(?: =|\+\+|\())[^{\r\n]*$/gm)?.length ?? 0;
  return bare === 0 || braced > 4 * bare;
}

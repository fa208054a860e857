/** Removes an import with its last use. */

import type { Located } from "#analysis/syntax";
import { applyEdits, type Edit, insertAt, removeBetween } from "./edit.ts";

export interface ImportedName {
  readonly name: string;
  /** What goes when the name does. */
  readonly place: Located;
}

/** The most uses that one rewrite is taken to remove. */
const FEW = 2;
const LINE = /^(?:\r\n?|\n)[ \t]*(?=import)/;

/**
 * ESLint applies the fixes of one pass without looking again, unless they overlap. So a fix that adds or removes one of
 * a name's last few uses touches the import too, and the next such fix then counts anew.
 */
export function withoutUnusedImports(text: string, edits: readonly Edit[], imports: readonly ImportedName[]): Edit[] {
  const removed = edits.map(({ range }) => text.slice(...range)).join(" ");
  const added = edits.map((edit) => edit.text).join(" ");
  const all = [...edits];
  let edited: string | undefined;
  for (const { name, place } of imports) {
    if (!removed.includes(name) && !added.includes(name)) continue;
    const countIn = (code: string): number =>
      code.match(new RegExp(`(?<![\\w$]|\\w\\.)${name.replaceAll("$", "\\$")}(?![\\w$])`, "g"))?.length ?? 0;
    // An edit's own text does not show whether a dot stands before a name, so the whole file is counted.
    edited ??= applyEdits(text, [0, text.length], edits);
    const [before = 0, after = 0] = [text, edited].map((code) => countIn(code) - countIn(text.slice(...place.range)));
    const isContested = after < before ? after <= 2 * FEW : after > before && before <= FEW;
    const isUnused = after === 0 && before > 0 && before <= FEW;
    const overlapping = all.filter(({ range }) => range[0] < place.range[1] && place.range[0] < range[1]);
    if (isUnused && overlapping.every(({ range, text: written }) => written === "" && range[0] < range[1])) {
      const start = Math.max(place.range[0], ...overlapping.map(({ range }) => range[1]));
      all.push(removeBetween(start, Math.max(start, place.range[1])));
    } else if (
      isUnused &&
      overlapping.every(({ range, text: written }) => range[0] === range[1] && LINE.test(written))
    ) {
      // A new import that was to follow this one takes its line.
      const first = overlapping[0]!;
      const range = [place.range[0], first.range[0]] as const;
      all[all.indexOf(first)] = { ...first, range, text: first.text.replace(LINE, "") };
    } else if (isContested && overlapping.length === 0) {
      all.push(insertAt(place.range[0], ""));
    }
  }
  return all;
}

import { importsOf, type JavaFile } from "#java/syntax";
import type { ImportedName } from "#rewrite";

/** The single names that the file imports. */
export function importedNamesOf(file: JavaFile): ImportedName[] {
  const { text } = file;
  return importsOf(file).flatMap(({ node: { range }, kind, name }) => {
    const gap = /[\r\n]*$/.exec(text.slice(Math.max(0, range[0] - 4), range[0]))![0];
    const after = /^(?:\r\n|\r|\n)+/.exec(text.slice(range[1], range[1] + 4))?.[0];
    if (kind === "module" || name.endsWith("*") || !after) return [];
    // It leaves the wider of the two gaps.
    const keepsGapBefore = gap.length > after.length || gap === "";
    const place = {
      range: keepsGapBefore
        ? ([range[0], range[1] + after.length] as const)
        : ([range[0] - gap.length, range[1]] as const),
    };
    return [{ name: name.slice(name.lastIndexOf(".") + 1), place }];
  });
}

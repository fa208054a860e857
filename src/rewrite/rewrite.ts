import type { Edit } from "./edit.ts";
import type { Caveats } from "./verdict.ts";

export interface Rewrite {
  /** One sentence, such as "Use `some()`." A suggestion shows it, followed by the reason of one caveat. */
  readonly label: string;
  readonly edits: readonly Edit[];
  readonly caveats: Caveats;
}

/** Its own caveats, and those that its code carries. */
export function caveatsOf({ caveats, edits }: Pick<Rewrite, "caveats" | "edits">): Caveats {
  return [...caveats, ...edits.flatMap((edit) => edit.caveats ?? [])];
}

/** The rewrite with all that its code carries: the caveats, and each import once. */
export function gathered(rewrite: Rewrite): Rewrite {
  const needed = rewrite.edits.flatMap(({ imports = [] }) => imports);
  const isNew = (edit: Edit, index: number): boolean =>
    ![...rewrite.edits, ...needed.slice(0, index)].some(
      ({ range, text }) => range[0] === edit.range[0] && text === edit.text,
    );
  const imports = needed.filter(isNew).toSorted((a, b) => a.range[0] - b.range[0] || (a.text < b.text ? -1 : 1));
  const edits = rewrite.edits.map(({ range, text }) => ({ range, text }));
  return { label: rewrite.label, edits: [...joinedImports(imports), ...edits], caveats: caveatsOf(rewrite) };
}

/** The blank line that sets a first import apart is needed once. */
export function joinedImports(edits: readonly Edit[]): Edit[] {
  const sharesPlace = (index: number, other: number): boolean => edits[other]?.range[0] === edits[index]?.range[0];
  return edits.map(({ range, text }, index) => {
    const joined = sharesPlace(index, index - 1) ? text.replace(/^(\r\n|\r|\n)\1/, "$1") : text;
    return { range, text: sharesPlace(index, index + 1) ? joined.replace(/(\r\n|\r|\n)\1$/, "$1") : joined };
  });
}

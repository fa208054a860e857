import { type Edit, type Rewrite, suggestOnly } from "#rewrite";

export function returningAccumulator(edits: readonly Edit[]): Rewrite {
  return {
    label: "Return the accumulator.",
    edits,
    caveats: [suggestOnly("The result changes.")],
  };
}

import { inlinableReadOf } from "../../src/analysis/evaluation.ts";
import { type Caveat, suggestOnly } from "../../src/analysis/verdict.ts";
import type { Located, Reader, Variable } from "../../src/analysis/view.ts";

/** Matches that a variable holds may be compared with the size that their list has only later. */
export function unlessComparedAtOnce<N extends Located>(
  reader: Reader<N>,
  holder: Variable<N> | undefined,
): Caveat | false {
  const isLater = !!holder && !inlinableReadOf(reader, holder);
  return isLater && suggestOnly("This assumes that the list keeps its size until the comparison.");
}

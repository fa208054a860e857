import { inlinableReadOf } from "#analysis/flow";
import type { Located, Reader, Variable } from "#analysis/syntax";
import { type Caveat, suggestOnly } from "#rewrite";

/** Matches that a variable holds may be compared with the size that their list has only later. */
export function unlessComparedAtOnce<N extends Located>(
  reader: Reader<N>,
  holder: Variable<N> | undefined,
): Caveat | false {
  const isLater = !!holder && !inlinableReadOf(reader, holder);
  return isLater && suggestOnly("This assumes that the list keeps its size until the comparison.");
}

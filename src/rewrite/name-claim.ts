import type { Located, Reader } from "#analysis/syntax";
import { type Edit, insertAt } from "./edit.ts";

/**
 * An empty edit at the start of the outermost function, for a fix that declares a name. ESLint applies only one of the
 * fixes that overlap in a pass, so the next one sees the name and picks another.
 */
export function claimOfName<N extends Located>(reader: Reader<N>, at: N): Edit {
  let start = 0;
  for (let owner = reader.functionOf(at); owner; owner = reader.functionOf(owner)) start = owner.range[0];
  return insertAt(start, "");
}

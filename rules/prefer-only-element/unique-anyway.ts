/** Lookups by a key where a check for duplicates would be noise. */

import type { AssumedMatch, Evidence } from "../../src/analysis/identity.ts";
import type { Located, Reader } from "../../src/analysis/view.ts";

/** `it("…", …)` or `test("…", …)` at the start of a line, or JUnit's annotations. */
const DECLARES_TEST = /^[ \t]*(?:(?:it|test)(?:\.\w+)?\(\s*["'`]|@(?:Parameterized)?Test\b)/m;
const PART_NAME = /^[a-z][a-z_:-]*$/i;

/** A test picks from its own fixture, and an `id` that is a fixed word names a part that the program made. */
export function isUniqueAnyway<N extends Located>(
  reader: Reader<N>,
  { predicates }: AssumedMatch<N>,
  evidence: Evidence | undefined,
): boolean {
  if (evidence?.kind !== "key") return false;
  if (DECLARES_TEST.test(reader.text)) return true;
  return evidence.word === "id" && predicates.some((predicate) => comparesIdWithWord(reader, predicate));
}

function comparesIdWithWord<N extends Located>(reader: Reader<N>, predicate: N): boolean {
  const result = reader.callbackOf(predicate)?.result;
  const comparison = result && reader.expressionOf(result);
  if (comparison?.kind !== "compare") return false;
  const sides = [comparison.left, comparison.right].map((side) => reader.expressionOf(side));
  return (
    sides.some((side) => side.kind === "member" && side.name === "id") &&
    sides.some((side) => side.kind === "constant" && typeof side.value === "string" && PART_NAME.test(side.value))
  );
}

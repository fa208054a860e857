import type { Located, Reader } from "#analysis/syntax";
import { holdsTests } from "#analysis/vocabulary";

/** The findings of a file, unless it holds tests. The text is searched only where there is a finding. */
export function outsideTests<N extends Located, Found>({ text }: Reader<N>, findings: Iterable<Found>): Found[] {
  const found = [...findings];
  return found.length > 0 && holdsTests(text) ? [] : found;
}

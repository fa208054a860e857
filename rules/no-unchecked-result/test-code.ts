/** In a test, the error that a missing result raises is the check. */

import type { Located, Reader } from "../../src/analysis/view.ts";

const IMPORTS_FRAMEWORK = /^import (?:static )?(?:org\.(?:junit|testng)|junit)\./m;
const DECLARES_TEST = /^(?:describe|suite|it|test)(?:\.\w+)*\(\s*["'`[]/m;

/** The findings of a file, unless it holds tests. The text is searched only where there is a finding. */
export function outsideTests<N extends Located, Found>({ text }: Reader<N>, findings: Iterable<Found>): Found[] {
  const found = [...findings];
  return found.length > 0 && (IMPORTS_FRAMEWORK.test(text) || DECLARES_TEST.test(text)) ? [] : found;
}

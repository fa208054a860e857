import type { Evidence } from "../../src/analysis/identity.ts";

/** `it("…", …)` or `test("…", …)` at the start of a line, or JUnit's annotations. */
const DECLARES_TEST = /^[ \t]*(?:(?:it|test)(?:\.\w+)?\(\s*["'`]|@(?:Parameterized)?Test\b)/m;

/** A test that looks up a key picks from its own fixture, where a check for duplicates would be noise. */
export function picksFromFixture(fileText: string, evidence: Evidence | undefined): boolean {
  return evidence?.kind === "key" && DECLARES_TEST.test(fileText);
}

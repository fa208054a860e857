import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import script from "../../src/index.ts";
import java from "../../src/java.ts";
import { parseCases } from "../harness/case-file.ts";
import { linterFor } from "../harness/linter.ts";
import { selectedRules } from "../harness/selection.ts";
import { wrap } from "../harness/wrapper.ts";

const CASES = join(import.meta.dirname, "..", "rules");

/** Every rule case that has a finding, as a whole file with a linter that has all the rules on. */
export const programs = selectedRules(script).flatMap((rule) =>
  readdirSync(join(CASES, rule))
    .filter((name) => name.endsWith(".md"))
    .flatMap((name) => parseCases(readFileSync(join(CASES, rule, name), "utf8"), rule))
    .filter(({ untypedVerdict }) => untypedVerdict !== "quiet")
    .map((testCase) => ({
      title: `${rule}: ${testCase.heading} [${testCase.language}]`,
      language: testCase.language,
      text: wrap(testCase),
      ...linterFor(testCase, testCase.language === "java" ? java : script, { preset: true }),
    })),
);

/** A linter with all the rules on. */
export function strictLinter(language) {
  const testCase = { rule: "no-manual-search", language };
  return linterFor(testCase, language === "java" ? java : script, { preset: true });
}

/** The text after each fix and each suggestion. */
export function rewritesOf(text, messages) {
  const body = text.replace(/^\uFEFF/, "");
  return messages
    .flatMap(({ fix, suggestions = [] }) => (fix ? [fix] : suggestions.map((suggestion) => suggestion.fix)))
    .map(({ range: [start, end], text: replacement }) => body.slice(0, start) + replacement + body.slice(end));
}

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { definitions } from "../rules/index.ts";
import script from "../src/index.ts";
import java from "../src/java.ts";
import { examplesOf, lintExample } from "./harness/doc-examples.ts";
import { selectedRules } from "./harness/selection.ts";

describe.each(selectedRules(script))("the page of %s", (rule) => {
  const path = join(import.meta.dirname, "../docs/rules", `${rule}.md`);
  const examples = existsSync(path) ? examplesOf(readFileSync(path, "utf8"), rule) : [];

  test("shows what is reported in each of its languages", () => {
    const reported = examples.filter(({ isReported }) => isReported);
    const languages = new Set(reported.map(({ language }) => (language === "java" ? "java" : "script")));
    expect(languages).toEqual(new Set(["script", "java"].filter((half) => half in definitions[rule])));
  });

  for (const example of examples) {
    const { isReported, language, code } = example;
    test(`${isReported ? "reports" : "does not report"} ${language}: ${code.split("\n")[0]}`, () => {
      const messages = lintExample(example, language === "java" ? java : script);
      expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
      if (isReported) expect(messages).not.toEqual([]);
      else expect(messages).toEqual([]);
    });
  }
});

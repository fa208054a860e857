import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import script from "../src/index.ts";
import java from "../src/java.ts";
import { parseCases } from "./harness/case-file.ts";
import { judge } from "./harness/judge.ts";
import { selectedRules } from "./harness/selection.ts";

const rules = selectedRules(script).map((rule) => ({ rule, files: caseFilesOf(rule) }));
let results;

beforeAll(async () => {
  const cases = rules.flatMap(({ files }) => files).flatMap(({ cases }) => cases);
  results = await judge(cases, { script, java });
});

describe.each(rules.map(({ rule, files }) => [rule, files]))("%s", (_, files) => {
  test("has cases", () => {
    expect(files.flatMap(({ cases }) => cases)).not.toHaveLength(0);
  });

  for (const { name, path, cases } of files) {
    describe(name, () => {
      for (const testCase of cases) {
        test(`${testCase.heading} [${testCase.language}]`, () => {
          const { problems } = results.get(testCase);
          if (problems.length > 0) expect.fail(problems.join("\n\n"));
        });
      }

      test("matches its snapshot", async () => {
        const snapshot = cases.map((testCase) => `${results.get(testCase).snapshot}\n`).join("\n");
        await expect(snapshot).toMatchFileSnapshot(path.replace(/\.md$/, ".snap"));
      });
    });
  }
});

function caseFilesOf(rule) {
  const folder = join(import.meta.dirname, "rules", rule);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter(
      (name) => name.endsWith(".md") && (process.env.TOPIC ?? "").split(",").some((topic) => name.startsWith(topic)),
    )
    .map((name) => {
      const path = join(folder, name);
      return { name, path, cases: parseCases(readFileSync(path, "utf8"), rule) };
    });
}

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseCases } from "../../harness/case-file.ts";
import { settingsOf } from "../../harness/project.ts";
import { wrap } from "../../harness/wrapper.ts";

/** A case of tests/rules as a whole file. */
export interface Program {
  readonly title: string;
  readonly language: "ts" | "js" | "java";
  readonly text: string;
  readonly settings: Readonly<Record<string, unknown>>;
}

const RULES = join(import.meta.dirname, "../../rules");

export function programsOfCases(): Program[] {
  const rules = process.env.RULE?.split(",") ?? readdirSync(RULES);
  return rules.flatMap((rule) =>
    readdirSync(join(RULES, rule))
      .filter((topic) => topic.endsWith(".md"))
      .flatMap((topic) => programsOf(rule, topic)),
  );
}

function programsOf(rule: string, topic: string): Program[] {
  return parseCases(readFileSync(join(RULES, rule, topic), "utf8"), rule).map((testCase) => ({
    title: `${rule}/${topic}, ${testCase.heading}`,
    language: testCase.language,
    text: wrap(testCase),
    settings: settingsOf(testCase),
  }));
}

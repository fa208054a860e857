import type { ESLint } from "eslint";
import { beforeAll, expect, test } from "vitest";
import { programsOfCases } from "./support/cases.ts";
import { Project, type Report } from "./support/project.ts";
import { configOf } from "./support/samples.ts";

/** With every library allowed, rewrites also have to add imports. */
const SETTINGS = { streamwise: { target: "es2025", libraries: ["es-toolkit"] } };
const CONFIG = configOf(
  '{ files: ["**/*.ts"], languageOptions: { parser: tseslint.parser } }',
  'vue.configs["flat/base"]',
  "svelte.configs.base",
  '{ files: ["**/*.ts.vue", "**/*.ts.svelte"], languageOptions: { parserOptions: { parser: tseslint.parser } } }',
  "streamwise.configs.strict",
  JSON.stringify({ settings: SETTINGS, linterOptions: { reportUnusedDisableDirectives: "off" } }),
);

const WITHHELD = " No fix is offered. It would add code to the component's markup.";

const scripts = programsOfCases()
  .filter(({ language }) => language !== "java")
  .map((program, index) => ({ ...program, name: `${index}.${program.language}` }));

let project: Project;
let plain: Report;

beforeAll(async () => {
  project = Project.withTools({ "eslint.config.js": CONFIG });
  // Messages name lines, so a blank one stands where a component has its opening tag.
  for (const { name, text } of scripts) project.write({ [`plain/${name}`]: `\n${text}` });
  plain = await project.lint(["plain"]);
});

test("oxlint finds in every case what ESLint finds", async () => {
  const printed = await project.eslint(["--print-config", "any.js"]);
  const { rules } = JSON.parse(printed.stdout) as { rules: object };
  const config = {
    jsPlugins: ["eslint-plugin-streamwise"],
    categories: { correctness: "off" },
    settings: SETTINGS,
    rules,
  };
  project.write({ ".oxlintrc.json": JSON.stringify(config) });
  const { stdout } = await project.tool("oxlint/bin/oxlint", ["--format", "unix", "plain"]);

  const found = [...stdout.matchAll(/^(plain\/.*?):(\d+):\d+: (.*) \[\w+\/streamwise\((.*)\)\]$/gm)].map(
    ([, file, line, message, rule]) => `${file}:${line} streamwise/${rule} ${message}`,
  );
  const expected = Object.entries(plain.results).flatMap(([file, { messages }]) =>
    messages.map(({ line, ruleId, message }) => `${file}:${line} ${ruleId} ${message}`),
  );
  expect(stdout).not.toContain("Error running JS plugin");
  expect(expected).not.toEqual([]);
  expect(found.sort()).toEqual(expected.sort());
});

test("the command, with its own parsers, finds in every case what ESLint finds", async () => {
  project.write({ "settings.mjs": `export default [${JSON.stringify({ settings: SETTINGS })}];` });
  const { stdout } = await project.streamwise(["plain", "--strict", "--config", "settings.mjs", "--format", "json"]);
  const byFile = (results: ESLint.LintResult[]): object =>
    Object.fromEntries(
      results.map(({ filePath, messages }) => [
        filePath,
        messages.filter(({ ruleId }) => ruleId?.startsWith("streamwise/") ?? true),
      ]),
    );
  expect(byFile(JSON.parse(stdout))).toEqual(byFile(Object.values(plain.results)));
});

test.each(["vue", "svelte"])("a .%s component gets the findings and rewrites of a plain script", async (host) => {
  const reported = scripts.filter(({ name }) => outcomesIn(plain, `plain/${name}`).length > 0);
  for (const { name, language, text } of reported) {
    project.write({ [`${host}/${name}.${host}`]: `<script lang="${language}">\n${text}</script>\n` });
  }
  const components = await project.lint([host]);

  for (const { name, title } of reported) {
    const inComponent = outcomesIn(components, `${host}/${name}.${host}`);
    const expected = outcomesIn(plain, `plain/${name}`).map((outcome, index) =>
      inComponent[index]?.[0] === outcome[0] + WITHHELD ? [outcome[0] + WITHHELD] : outcome,
    );
    expect.soft(inComponent, title).toEqual(expected);
  }
});

/** Each message, with the script as each of its rewrites leaves it. */
function outcomesIn({ results }: Report, file: string): string[][] {
  const { messages = [], source = "" } = results[file] ?? {};
  return messages.map(({ message, fix, suggestions = [] }) => {
    const fixes = fix ? [fix] : suggestions.map((suggestion) => suggestion.fix);
    const texts = fixes.map(({ range, text }) => source.slice(0, range[0]) + text + source.slice(range[1]));
    return [message, ...texts.map((text) => text.replace(/^<script.*(\n[^]*)<\/script>\n$/, "$1"))];
  });
}

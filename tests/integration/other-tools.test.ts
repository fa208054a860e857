import { describe, expect, test } from "vitest";
import { expectFindings, expectFixes } from "./support/expectations.ts";
import { findingsIn, Project } from "./support/project.ts";
import { configOf, filesOf, JAVA, JAVASCRIPT, REVERSE, type Sample, TYPESCRIPT } from "./support/samples.ts";

const OTHER_FILES = {
  "data.json": '{ "a": 1, "a": 2 }\n',
  "style.css": "a {}\n",
  "notes.md": "# Notes\n\n### Too deep\n",
};

describe("the script presets", () => {
  test.each(["recommended", "strict"])("%s adds no file to those that are linted", async (preset) => {
    const project = Project.withTools({
      "eslint.config.js": configOf(`streamwise.configs.${preset}`),
      "App.vue": "<template />\n",
      "view.jsx": "<p />;\n",
      ...filesOf(JAVASCRIPT, TYPESCRIPT, JAVA),
      ...OTHER_FILES,
    });
    const report = await project.lint();
    expect(Object.keys(report.results).sort()).toEqual([JAVASCRIPT.name, "eslint.config.js"]);
    expectFindings(report, [JAVASCRIPT]);
  });

  test("leave JSON, CSS and Markdown to their own plugins", async () => {
    const project = Project.withTools({
      "eslint.config.js": configOf(
        "streamwise.configs.strict",
        '{ files: ["*.json"], language: "json/json", extends: [json.configs.recommended] }',
        '{ files: ["*.css"], language: "css/css", extends: [css.configs.recommended] }',
        "markdown.configs.recommended",
        "java.configs.strict",
      ),
      ...filesOf(JAVASCRIPT, JAVA),
      ...OTHER_FILES,
    });
    const report = await project.lint();
    expect(findingsIn(report, "data.json")).toEqual(["1:11 json/no-duplicate-keys"]);
    expect(findingsIn(report, "style.css")).toEqual(["1:3 css/no-empty-blocks"]);
    expect(findingsIn(report, "notes.md")).toEqual(["3:1 markdown/heading-increment"]);
    expectFindings(report, [JAVASCRIPT, JAVA]);
  });

  test("fix the code blocks that the Markdown processor extracts", async () => {
    const notes = embedded("notes.md", JAVASCRIPT, "```js", "```");
    const config = configOf("markdown.configs.processor", "streamwise.configs.recommended");
    await expectFixes(Project.withTools({ "eslint.config.js": config, ...filesOf(notes) }), [notes]);
  });

  test.each([
    ["vue", 'vue.configs["flat/base"]'],
    ["svelte", "svelte.configs.base"],
  ])("report and fix inside a .%s component", async (extension, preset) => {
    const components = [
      embedded(`Plain.${extension}`, JAVASCRIPT, "<script>", "</script>"),
      embedded(`Typed.${extension}`, TYPESCRIPT, '<script lang="ts">', "</script>"),
    ];
    const typed = `{ files: ["Typed.${extension}"], languageOptions: { parserOptions: { parser: tseslint.parser } } }`;
    const project = Project.withTools({
      "eslint.config.js": configOf(preset, typed, "streamwise.configs.recommended"),
      ...filesOf(...components),
    });
    expectFindings(await project.lint(), components);
    await expectFixes(project, components);
  });

  test("fix Svelte's markup and reactive statements, and put no declaration outside the script", async () => {
    const component = (reversal: string): string => `<script>
  export let users;
  function find(id) {
    return users.find((user) => user.id === id).name;
  }
  $: countdown = [1, 2].${reversal};
</script>
{#each [1, 2].${reversal} as n}{find(n)}{/each}
`;
    const project = Project.withTools({
      "eslint.config.js": configOf("svelte.configs.base", "streamwise.configs.strict"),
      "List.svelte": component("sort(() => -1)"),
    });
    const { results } = await project.lint(["--fix"]);
    expect(project.read("List.svelte")).toBe(component("reverse()"));
    const lookup = results["List.svelte"]?.messages.find(({ ruleId }) => ruleId === "streamwise/prefer-only-element");
    const fix = lookup?.suggestions?.[0]?.fix;
    expect(fix?.text).toContain("const matches");
    expect(fix?.range[1]).toBeLessThanOrEqual(component("reverse()").indexOf("</script>"));
  });
});

describe("the Java preset survives, without `files`,", () => {
  const OURS = "java.configs.recommended";

  test.each([
    [
      "ESLint's and typescript-eslint's presets before it",
      ["js.configs.recommended", "tseslint.configs.recommended", OURS],
    ],
    [
      "ESLint's and typescript-eslint's presets after it",
      [OURS, "js.configs.recommended", "tseslint.configs.recommended"],
    ],
    [
      "typescript-eslint's strict and stylistic presets",
      ["tseslint.configs.strict", "tseslint.configs.stylistic", OURS],
    ],
    ["Vue's preset", ['vue.configs["flat/recommended"]', OURS]],
    ["Svelte's preset", ["svelte.configs.recommended", OURS]],
  ])("%s", async (_, entries) => {
    const project = Project.withTools({ "eslint.config.js": configOf(...entries), ...filesOf(JAVA) });
    expectFindings(await project.lint([JAVA.name]), [JAVA]);
  });
});

test("oxlint reports, fixes and obeys a disable comment", async () => {
  const project = Project.withTools({
    ".oxlintrc.json": JSON.stringify({ jsPlugins: ["eslint-plugin-streamwise"], rules: { [REVERSE]: "error" } }),
    "disabled.js": `// eslint-disable-next-line ${REVERSE}\n${JAVASCRIPT.text}`,
    ...filesOf(JAVASCRIPT, TYPESCRIPT),
  });
  const { status, stdout } = await project.tool("oxlint/bin/oxlint", ["--format", "unix"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^names\.ts:2:21: Use `reverse\(\)`.*streamwise\(no-sort-to-reverse\)/m);
  expect(stdout).not.toContain("disabled.js");

  expect(await project.tool("oxlint/bin/oxlint", ["--fix"])).toMatchObject({ status: 0 });
  for (const { name, fixed } of [JAVASCRIPT, TYPESCRIPT]) expect(project.read(name)).toBe(fixed);
});

/** A sample between two lines of another language. */
function embedded(name: string, { text, finding, fixed }: Sample, opening: string, closing: string): Sample {
  return {
    name,
    text: `${opening}\n${text}${closing}\n`,
    finding: finding.replace(/^\d+/, (line) => String(Number(line) + 1)),
    fixed: `${opening}\n${fixed}${closing}\n`,
  };
}

import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { assert, beforeAll, describe, expect, test } from "vitest";
import { Terminal } from "../cli/support/terminal.ts";
import { sectionsOf } from "../harness/case-file.ts";
import { expectFindings } from "./support/expectations.ts";
import { Project, workspace } from "./support/project.ts";
import { type Outcome, run, succeed, USER_ENVIRONMENT } from "./support/run.ts";
import { filesOf, JAVA, JAVASCRIPT, REVERSE, SEARCH, TYPESCRIPT } from "./support/samples.ts";
import { CHECKOUT } from "./support/workspace.ts";

const FRONT_END = [TYPESCRIPT, JAVASCRIPT].map((sample) => ({ ...sample, name: `web/src/${sample.name}` }));
const SAMPLES = [JAVA, ...FRONT_END];
const GENERATED = { "target/generated-sources/Names.java": JAVA.text, "web/vendor.min.js": JAVASCRIPT.text };

/** A Maven project with a front end, whose own config needs a package that is not installed. */
const MIXED = {
  // Some tests nest a project in this one, to share its packages.
  ".gitignore": "node_modules/\nproject-*/\n",
  "pom.xml": "<project><artifactId>app</artifactId></project>\n",
  "web/package.json": '{ "type": "module" }\n',
  "web/eslint.config.js": 'export { default } from "./not-installed.js";\n',
  ...filesOf(...SAMPLES),
  ...GENERATED,
};

const QUICK_NPM = { npm_config_audit: "false", npm_config_fund: "false", npm_config_prefer_offline: "true" };

function blocksOf(page: string, title: string, language: string): string[] {
  const section = sectionsOf(readFileSync(join(CHECKOUT, page), "utf8")).find(({ heading }) => heading === title);
  const blocks = section?.blocks.filter(({ info }) => info[0] === language).map(({ code }) => code) ?? [];
  assert(blocks.length > 0, `${page} has no ${language} block under "${title}".`);
  return blocks;
}

/** A config block names its file in its first line. */
function configIn(page: string, title: string): Record<string, string> {
  const [code] = blocksOf(page, title, "js");
  return { [/^\/\/ (\S+)/.exec(code!)![1]!]: code! };
}

/** Types each line into a shell. Only findings may fail one, and the last one's outcome is returned. */
async function type({ folder }: Project, lines: string, env?: NodeJS.ProcessEnv): Promise<Outcome> {
  let outcome: Outcome | undefined;
  for (const line of lines.replaceAll("path/to/", `${workspace.root}/`).split("\n")) {
    outcome = await run("sh", ["-c", line], { cwd: folder, env: { ...QUICK_NPM, ...env } });
    const allowed = /^(?:npx|streamwise)\b/.test(line) ? [0, 1] : [0];
    expect(allowed, `${line}\n${outcome.stderr}`).toContain(outcome.status);
  }
  return outcome!;
}

function expectReported({ status, stdout }: Outcome, samples = SAMPLES): void {
  expect(status).toBe(1);
  for (const { name, finding } of samples) expect(stdout).toContain(`${name}:${finding.replace(" ", "  error  ")}`);
  for (const name of Object.keys(GENERATED)) expect(stdout).not.toContain(name);
}

function expectState(project: Project, state: "text" | "fixed"): void {
  for (const sample of SAMPLES) expect(project.read(sample.name)).toBe(sample[state]);
  for (const [name, text] of Object.entries(GENERATED)) expect(project.read(name)).toBe(text);
}

describe("after the README's install, in a Maven project with a front end", () => {
  const [firstRun, rewriting] = blocksOf("README.md", "The command", "sh");
  const [diff, review, fix] = rewriting!.split("\n");
  let project: Project;
  let firstOutcome: Outcome;
  let onPath: NodeJS.ProcessEnv;

  const reset = (): Project => project.write(MIXED);

  beforeAll(async () => {
    project = Project.bare().write(MIXED);
    await succeed("git", ["init"], { cwd: project.folder });
    firstOutcome = await type(project, firstRun!);
    onPath = { PATH: `${project.path("node_modules/.bin")}:${USER_ENVIRONMENT.PATH}` };
  });

  test("two commands give a finding in each language, and change no source", () => {
    expect(firstRun!.split("\n")).toHaveLength(2);
    expectReported(firstOutcome);
    expectState(project, "text");
  });

  test("--diff previews, and --fix fixes", async () => {
    expect((await type(reset(), diff!)).stdout.match(/^diff --git/gm)).toHaveLength(SAMPLES.length);
    expectState(project, "text");
    expect(await type(project, fix!)).toMatchObject({ status: 0, stderr: "" });
    expectState(project, "fixed");
  });

  test.runIf(Terminal.isAvailable)("--review asks on a terminal", async () => {
    const terminal = new Terminal(["sh", "-c", review!], reset().folder);
    for (const { name } of SAMPLES.toSorted((a, b) => a.name.localeCompare(b.name))) {
      expect(await terminal.answer("y")).toContain(name);
    }
    expect(await terminal.exitCode()).toBe(0);
    expectState(project, "fixed");
  });

  test("the README's ESLint config finds and fixes each language", async () => {
    const linted = project.nested({ ...MIXED, ...configIn("README.md", "In ESLint") });
    const [command] = blocksOf("README.md", "In ESLint", "sh");
    const { stdout } = await type(linted, command!, onPath);
    for (const { name } of SAMPLES) expect(stdout).toContain(linted.path(name));
    expect(await type(linted, `${command} --fix`, onPath)).toMatchObject({ status: 0, stderr: "" });
    expectState(linted, "fixed");
  });

  test.each(["Look, then rewrite", "Patches"])("the command's page fixes the project under %j", async (title) => {
    await type(reset(), blocksOf("docs/command.md", title, "sh")[0]!, onPath);
    expectState(project, "fixed");
  });

  test("a config with no import adjusts the command", async () => {
    const files = { ...MIXED, "legacy/old.js": JAVASCRIPT.text, "search.js": SEARCH };
    const adjusted = project.nested({ ...files, ...configIn("docs/command.md", "A config") });
    const outcome = await type(adjusted, blocksOf("docs/command.md", "A config", "sh")[0]!, onPath);
    expectReported(outcome);
    expect(outcome.stdout).not.toMatch(/legacy|search\.js/);
  });

  test("Maven's and Gradle's command lines fail on the Java alone", async () => {
    const [xml] = blocksOf("docs/java.md", "In the build", "xml");
    const [groovy] = blocksOf("docs/java.md", "In the build", "groovy");
    const [command, ...args] = [...xml!.matchAll(/<(?:executable|argument)>(.*)</g)].map(([, word]) => word!);
    expect(JSON.parse(`[${/commandLine (.*)/.exec(groovy!)![1]}]`)).toEqual([command, ...args]);
    const outcome = await run(command!, args, { cwd: reset().folder });
    expectReported(outcome, [JAVA]);
    expect(outcome.stdout).toContain("Linted 1 file:");
  });

  test("the commands for CI give their reports", async () => {
    expectReported(await type(reset(), blocksOf("docs/ci.md", "Continuous integration", "sh")[0]!));
    const [annotate, ...toFiles] = blocksOf("docs/ci.md", "Reports", "sh")[0]!.split("\n");
    expect((await type(project, annotate!)).stdout).toContain(`::error file=${JAVA.name},line=6,`);
    await type(project, toFiles.join("\n"));
    expect(JSON.parse(project.read("streamwise.sarif")).runs[0].results).toHaveLength(SAMPLES.length);
    expect(JSON.parse(project.read("streamwise.json"))).toContainEqual(expect.objectContaining({ errorCount: 1 }));
    const steps = [...blocksOf("docs/ci.md", "Reports", "yaml")[0]!.matchAll(/run: (.*)/g)].map(([, line]) => line);
    expect(steps).toEqual(["npm ci", toFiles[0]]);
  });
});

test("Java's first run adds no file to the project", async () => {
  const [project, prefix] = [Project.bare().write(MIXED), Project.bare()];
  const before = readdirSync(project.folder);
  const env = { npm_config_prefix: prefix.folder, PATH: `${prefix.path("bin")}:${USER_ENVIRONMENT.PATH}` };
  expectReported(await type(project, blocksOf("docs/java.md", "First run", "sh")[0]!, env));
  expect(readdirSync(project.folder)).toEqual(before);
});

test("Java's set-up for a team works from a tarball in the project", async () => {
  const project = Project.bare().write(MIXED);
  copyFileSync(workspace.tarball, project.path(basename(workspace.tarball)));
  expectReported(await type(project, blocksOf("docs/java.md", "For a team", "sh")[0]!));
});

test.each([
  ["With typescript-eslint", [TYPESCRIPT, JAVA]],
  ["CommonJS", [JAVASCRIPT, JAVA]],
])("the config under %j works in ESLint and in the command", async (title, samples) => {
  const project = Project.withTools({ ...configIn("docs/install.md", title), ...filesOf(...samples) });
  expectFindings(await project.lint(), samples);
  expectReported(await project.streamwise(["--config"]), samples);
});

test("the config for Vue and Svelte lets the command fix components", async () => {
  const component = (script: string): string => `<script lang="ts">\n${script}</script>\n`;
  const names = ["Names.vue", "Names.svelte"];
  const project = Project.withTools(configIn("docs/install.md", "Vue and Svelte"));
  for (const name of names) project.write({ [name]: component(TYPESCRIPT.text) });
  expect(await project.streamwise(["--fix", "--config"])).toMatchObject({ status: 0, stderr: "" });
  for (const name of names) expect(project.read(name)).toBe(component(TYPESCRIPT.fixed));
});

test("the formatter's command line works", async () => {
  const project = Project.withTools({ ...configIn("README.md", "In ESLint"), ...filesOf(...SAMPLES) });
  const [line] = blocksOf("docs/command.md", "The same report from ESLint", "sh");
  const args = line!.replace("./node_modules", "../node_modules").split(" ").slice(2);
  expectReported(await project.eslint(args));
});

test("oxlint's config works", async () => {
  const project = Project.withTools({
    ".oxlintrc.json": blocksOf("docs/ci.md", "oxlint", "json")[0]!,
    ...filesOf(TYPESCRIPT),
  });
  expect((await project.tool("oxlint/bin/oxlint", ["--format", "unix"])).stdout).toContain(basename(REVERSE));
});

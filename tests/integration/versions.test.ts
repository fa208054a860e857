import { existsSync } from "node:fs";
import { memoize } from "es-toolkit";
import { describe, expect, test } from "vitest";
import { expectFindings, expectFixes } from "./support/expectations.ts";
import { INSTALLERS } from "./support/installers.ts";
import { Project, workspace } from "./support/project.ts";
import { succeed } from "./support/run.ts";
import {
  BOTH_PRESETS,
  configOf,
  filesOf,
  JAVA,
  JAVASCRIPT,
  SEARCH,
  TYPESCRIPT,
  USUAL_CONFIG,
} from "./support/samples.ts";
import { NODE_VERSIONS } from "./support/workspace.ts";

const SAMPLES = [JAVASCRIPT, JAVA];
const CONFIG = configOf(...BOTH_PRESETS);

interface Setup {
  readonly installer: keyof typeof INSTALLERS;
  readonly eslint: string;
  readonly typescript: string;
}

const OLDEST: Setup = { installer: "npm", eslint: "9.22.0", typescript: "5.9.3" };
const NEWEST: Setup = { installer: "npm", eslint: "10.17.0", typescript: "7.1.2" };

const SETUPS: readonly Setup[] = [
  { installer: "npm", eslint: "10.0.0", typescript: "none" },
  { installer: "npm", eslint: "10.17.0", typescript: "4.9.5" },
  OLDEST,
  { installer: "npm", eslint: "9.39.5", typescript: "6.0.3" },
  NEWEST,
  { installer: "pnpm", eslint: "9.39.5", typescript: "none" },
  { installer: "pnpm", eslint: "10.17.0", typescript: "4.9.5" },
  { installer: "pnpm", eslint: "10.17.0", typescript: "5.9.3" },
  { installer: "pnpm", eslint: "10.17.0", typescript: "6.0.3" },
  { installer: "pnpm", eslint: "9.39.5", typescript: "7.1.2" },
];

/** None of these projects has typescript-eslint. ESLint needs jiti to read a config in TypeScript. */
const install = memoize(async ({ installer, eslint, typescript }: Setup) => {
  const project = Project.empty();
  const compiler = typescript === "none" ? [] : [`typescript@${typescript}`, "jiti@2.7.0"];
  await INSTALLERS[installer](project, [`eslint@${eslint}`, ...compiler, workspace.tarball]);
  return project;
});

const TYPED_CONFIGS = {
  "eslint.config.mts": `${CONFIG}
defineConfig(streamwise.configs.strict, java.configs.strict);
defineConfig({ plugins: { streamwise }, extends: ["streamwise/recommended"] });
// @ts-expect-error
streamwise.configs.strict.rules = 1;
// @ts-expect-error
java.configs.strict.rules = 1;
`,
  "eslint.config.cts": `import eslint = require("eslint/config");
import streamwise = require("eslint-plugin-streamwise");

// @ts-expect-error
streamwise.configs.strict.rules = 1;
export = eslint.defineConfig(streamwise.configs.recommended);
`,
  "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, module: "node16", noEmit: true, types: [] } }),
};

describe.each(SETUPS)("$installer, ESLint $eslint, TypeScript $typescript", (setup) => {
  test("installs with no peer conflict, and fixes both languages", async () => {
    const project = await install(setup);
    expect(existsSync(project.path("node_modules/typescript"))).toBe(setup.typescript !== "none");
    expect(existsSync(project.path("node_modules/@typescript-eslint"))).toBe(false);
    await expectFixes(project.nested({ "eslint.config.js": CONFIG, ...filesOf(...SAMPLES) }), SAMPLES);
  });

  test("the command fixes all three languages with no config", async () => {
    const samples = [...SAMPLES, TYPESCRIPT];
    const project = (await install(setup)).nested(filesOf(...samples));
    expect(await project.streamwise(["--fix", "--concurrency", "2"])).toMatchObject({ status: 0, stderr: "" });
    for (const { name, fixed } of samples) expect(project.read(name)).toBe(fixed);
  });

  // ESLint's own types need TypeScript 5.
  if (setup.typescript === "none" || setup.typescript.startsWith("4.")) return;

  test("the presets type-check in defineConfig", async () => {
    const project = (await install(setup)).nested(TYPED_CONFIGS);
    expect(await project.tool("typescript/bin/tsc", [])).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

test("on the oldest ESLint, Java survives the usual presets without `files`, also with --cache", async () => {
  const project = Project.empty().write({ "eslint.config.js": USUAL_CONFIG, ...filesOf(TYPESCRIPT, JAVA) });
  const eslint = [`eslint@${OLDEST.eslint}`, `@eslint/js@${OLDEST.eslint}`];
  const parser = [`typescript@${OLDEST.typescript}`, "typescript-eslint@8.76.0"];
  await INSTALLERS.npm(project, [...eslint, ...parser, workspace.tarball]);
  expectFindings(await project.lint(["--cache"]), [TYPESCRIPT, JAVA]);
});

const CONFIGS = {
  "eslint.config.mjs": CONFIG,
  "eslint.config.ts": `${CONFIG}export type Preset = typeof streamwise.configs.strict;\n`,
  "eslint.config.cjs": `const streamwise = require("eslint-plugin-streamwise");

module.exports = import("eslint-plugin-streamwise/java").then(({ default: java }) => [${BOTH_PRESETS.join(", ")}]);
`,
};

describe.each([20, 22, 24] as const)("Node %i", (major) => {
  const node = workspace.nodes[major];

  test("is the pinned release", async () => {
    const { stdout } = await succeed(node, ["--version"], { cwd: workspace.root });
    expect(stdout.trim()).toBe(`v${NODE_VERSIONS[major]}`);
  });

  describe.each([OLDEST, NEWEST])("ESLint $eslint", (setup) => {
    test.each(Object.entries(CONFIGS))("fixes both languages with %s", async (name, config) => {
      const project = (await install(setup)).nested({ [name]: config, ...filesOf(...SAMPLES) });
      await expectFixes(project, SAMPLES, { node });
    });
  });

  test("runs the command", async () => {
    const project = (await install(NEWEST)).nested(filesOf(TYPESCRIPT, JAVA));
    const outcome = await project.streamwise(["--concurrency", "2"], { node });
    expect(outcome).toMatchObject({ status: 1, stderr: "" });
    expect(outcome.stdout).toContain("Linted 2 files: 2 errors.");
  });

  test("a rewrite calls only what the nearest tsconfig.json has", async () => {
    const project = (await install(NEWEST)).nested({
      "eslint.config.js": configOf('{ files: ["**/*.ts"] }', "streamwise.configs.recommended"),
      "base.json": '{ /* shared */ "compilerOptions": { "lib": ["es2015"] } }',
      "old/tsconfig.json": '{ "extends": "../base.json" }',
      "old/search.ts": SEARCH,
      "new/tsconfig.json": '{ "compilerOptions": { "target": "es2022" } }',
      "new/search.ts": SEARCH,
    });
    await project.lint(["--fix"], { node });
    expect(project.read("new/search.ts")).toContain("return counts.includes(0);");
    expect(project.read("old/search.ts")).toMatch(/return counts\.(?:indexOf|some)\(/);
  });
});

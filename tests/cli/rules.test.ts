import { describe, expect, test } from "vitest";
import { Folder } from "./support/folder.ts";
import { filesOf, JAVA, JAVASCRIPT, REVERSE, SEARCH, TYPESCRIPT } from "./support/samples.ts";

const MANUAL = "streamwise/no-manual-search";
const BOTH = { "a.js": JAVASCRIPT.text + SEARCH };
const IMPORT = 'import streamwise from "eslint-plugin-streamwise";\n';

test.each([
  [[], [`error ${REVERSE}`, `warn ${MANUAL}`]],
  [["--strict"], [`error ${REVERSE}`, `error ${MANUAL}`]],
  [["--rule", "no-manual-search"], [`warn ${MANUAL}`]],
  [["--rule", `${REVERSE}: off,no-manual-search=error`], [`error ${MANUAL}`]],
])("%j chooses the rules", async (args, expected) => {
  expect(await new Folder(BOTH).findings(args)).toEqual({ "a.js": expected });
});

test("--rule turns on a rule that only the strict preset has", async () => {
  const text =
    "export function doubled(xs: number[]) {\n  const all: number[] = [];\n  for (const x of xs) {\n    if (x > 0) all.push(x * 2);\n  }\n  return all;\n}\n";
  const findings = await new Folder({ "a.ts": text }).findings(["--rule", "prefer-pipeline"]);
  expect(findings).toEqual({ "a.ts": ["warn streamwise/prefer-pipeline"] });
});

test("no config of the project is loaded, and ESLint's own files are left alone", async () => {
  const hostile = 'throw new Error("loaded");';
  const folder = new Folder({
    "eslint.config.js": hostile,
    "web/eslint.config.js": hostile,
    "web/a.js": JAVASCRIPT.text,
    ".eslintignore": "web",
    ".eslintcache": "kept",
  });
  const { status, stdout, stderr } = await folder.streamwise();
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  expect(stdout).toContain("Linted 3 files: 1 error.");
  expect(folder.read(".eslintcache")).toBe("kept");
});

test("comments for other rules are neither reported nor removed, and ours are obeyed", async () => {
  const comments = `/* eslint-env node */
/* eslint no-var: "error", semi: ["error", "never"], react/jsx-key: "error" */
/* eslint quotes: [ */
/* eslint-disable vue/no-v-html */
// eslint-disable-next-line no-console
var unused = 1; // eslint-disable-line
// eslint-disable-next-line @typescript-eslint/no-explicit-any, ${REVERSE}
export const kept = [1, 2].sort(() => -1);
`;
  const folder = new Folder({ "a.js": comments + JAVASCRIPT.text });
  const outcome = await folder.streamwise(["--fix"]);
  expect(outcome).toEqual({ status: 0, stdout: "Linted 1 file and changed 1: no findings left.\n", stderr: "" });
  expect(folder.read("a.js")).toBe(comments + JAVASCRIPT.fixed);
});

test("threads find what one thread finds", async () => {
  const folder = new Folder(filesOf(JAVA, JAVASCRIPT, TYPESCRIPT));
  const alone = await folder.streamwise();
  expect(alone.stdout).toContain("Linted 3 files: 3 errors.");
  expect(await folder.streamwise(["--concurrency", "2"])).toEqual(alone);
});

describe("--config", () => {
  test("one that has the plugin chooses the files and levels, and its other rules do not run", async () => {
    const config = `${IMPORT}export default [
      { ignores: ["old/"] },
      streamwise.configs.recommended,
      { files: ["web/**/*.js"], rules: { "${REVERSE}": "warn", semi: ["error", "never"] } },
    ];`;
    const files = { "web/a.js": JAVASCRIPT.text, "old/a.js": JAVASCRIPT.text, ...filesOf(JAVA) };
    const folder = new Folder({ "eslint.config.mjs": config, ...files }).withPlugin();
    expect(await folder.findings(["--config"], "web")).toEqual({ "web/a.js": [`warn ${REVERSE}`] });
    expect(await folder.streamwise(["--config", "eslint.config.mjs", "--concurrency", "2"])).toMatchObject({
      status: 0,
      stderr: "streamwise: Skipped 2 files that the config ignores or leaves out.\n",
    });
  });

  test("one that lacks the plugin adjusts the command's own set-up", async () => {
    const config = `export default [
      { ignores: ["old/", "*.mjs"] },
      { rules: { "${REVERSE}": "warn" }, settings: { streamwise: { target: "es2015" } } },
    ];`;
    const folder = new Folder({ "my.mjs": config, "old/a.js": "", "search.js": SEARCH, ...filesOf(JAVA) });
    const findings = await folder.findings(["--config", "my.mjs"]);
    expect(findings).toEqual({ "search.js": [`warn ${MANUAL}`], [JAVA.name]: [`warn ${REVERSE}`] });
    expect((await folder.streamwise(["--config", "my.mjs", "--diff"])).stdout).toMatch(
      /^\+.*counts\.(?:indexOf|some)/m,
    );
  });
});

test.each([
  [["--fxi"], "Unknown option '--fxi' (Did you mean --fix?)"],
  [["--fix", "--diff"], "cannot be used with"],
  [["--diff", "--format", "json"], "cannot be used with"],
  [["--format", "xml"], "text, json, sarif, github"],
  [["--max-warnings", "few"], "whole number"],
  [["--suggestions", "all"], "needs --fix or --diff"],
  [["--fix", "--suggestions", "manual-search"], "Did you mean no-manual-search?"],
  [["--review"], "needs a terminal"],
  [["--rule", "no-manual-search:loud"], "off, warn or error"],
  [["explain", "nothing"], 'There is no rule "nothing"'],
  [["gone"], 'There is no file or folder "gone"'],
  [["notes"], "No Java, TypeScript or JavaScript file to lint in notes"],
  [["--config", "notes"], "not an ESLint config file"],
  [["--config", "throws.mjs"], "Bad config"],
  [["--config", "setting.mjs"], "settings.streamwise.target must be"],
  [["--config", "ignores.mjs"], "No file to lint"],
])("%j exits with 2 and one line", async (args, message) => {
  const { status, stdout, stderr } = await new Folder({
    "notes/a.md": "",
    "throws.mjs": 'throw new Error("Bad config\\nindeed");',
    "setting.mjs": 'export default [{ settings: { streamwise: { target: "new" } } }];',
    "ignores.mjs": 'export default [{ ignores: ["**"] }];',
  }).streamwise(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^streamwise: .*\n$/);
  expect(stderr).toContain(message);
});

test("warnings fail the run only past --max-warnings", async () => {
  const folder = new Folder({ "a.js": SEARCH });
  expect(await folder.streamwise(["--max-warnings", "1"])).toMatchObject({ status: 0, stderr: "" });
  expect(await folder.streamwise(["--max-warnings", "0"])).toMatchObject({
    status: 1,
    stderr: "streamwise: Found 1 warning, and --max-warnings allows 0.\n",
  });
});

test("explain prints a rule's page, or lists the rules", async () => {
  const page = await new Folder().streamwise(["explain", REVERSE]);
  expect(page.stdout).toMatch(/^# no-sort-to-reverse\n[^]*## Reported/);
  expect(page.stdout).not.toContain("<!--");
  expect((await new Folder().streamwise(["explain"])).stdout).toMatch(/^no-sort-to-reverse +error +\w/m);
});

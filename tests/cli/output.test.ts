import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { ESLint, Linter } from "eslint";
import { describe, expect, test } from "vitest";
import format from "../../src/cli/output/formatter.ts";
import { run } from "../integration/support/run.ts";
import { CHECKOUT } from "../integration/support/workspace.ts";
import { COMMAND, Folder } from "./support/folder.ts";
import { CONSTANT, JAVASCRIPT, REVERSE, SUGGESTED } from "./support/samples.ts";

function report(source: string | undefined, message: Partial<Linter.LintMessage>): string {
  const messages = [{ ruleId: "a/rule", severity: 1, message: "Mend it.", ...message }];
  const result = { filePath: "/app/a.js", source, messages, errorCount: 0, warningCount: 1 } as ESLint.LintResult;
  return format([result], { cwd: "/app", color: false });
}

describe("the formatter", () => {
  test("marks the code past tabs and wide letters, and shows a fix without the BOM or line ends", () => {
    const fix: Linter.LintMessage["fix"] = { range: [11, 14], text: "good" };
    expect(report("\uFEFFone\r\n\t日本 = bad;\r\n", { line: 2, column: 7, endLine: 2, endColumn: 10, fix })).toBe(
      `a.js:2:7  warning  a/rule
  Mend it.
  2 │     日本 = bad;
    │            ^^^
  Fix:
  2 -     日本 = bad;
    +     日本 = good;

Linted 1 file: 1 warning.
  1 has a fix. --fix applies the fixes.`,
    );
  });

  test("numbers several suggestions, and leaves out the lines between two changes", () => {
    const suggestions: Linter.LintMessage["suggestions"] = [
      { desc: "Both ends.", fix: { range: [0, 9], text: "A\nb\nc\nd\nE" } },
      { desc: "Drop it.", fix: { range: [0, 2], text: "" } },
    ];
    expect(report("a\nb\nc\nd\ne\n", { line: 1, column: 1, suggestions })).toContain(`
  Suggestion 1: Both ends.
  1 - a
    + A
    ⋮
  5 - e
    + E
  Suggestion 2: Drop it.
  1 - a
`);
  });

  test("shows a long line around the finding", () => {
    const source = `${"a".repeat(5000)}bad${"z".repeat(5000)}`;
    const lines = report(source, {
      line: 1,
      column: 5001,
      endColumn: 5004,
      fix: { range: [5000, 5003], text: "good" },
    }).split("\n");
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(200);
    expect(lines[3]!.indexOf("^^^")).toBe(lines[2]!.indexOf("bad"));
    expect(lines[6]).toContain("agoodz");
  });

  test("takes a message with no place and no source", () => {
    expect(report(undefined, { ruleId: null })).toMatch(/^a\.js {2}warning\n {2}Mend it\.\n\n/);
  });

  test("works with plain ESLint, also after --fix", async () => {
    const config =
      'import streamwise from "eslint-plugin-streamwise";\nexport default [streamwise.configs.recommended];';
    const folder = new Folder({ "eslint.config.mjs": config, "a.js": JAVASCRIPT.text + SUGGESTED.text }).withPlugin();
    const eslint = join(CHECKOUT, "node_modules/eslint/bin/eslint.js");
    const formatter = "./node_modules/eslint-plugin-streamwise/dist/cli/formatter.js";
    const { stdout } = await run(process.execPath, [eslint, "--fix", "--format", formatter], { cwd: folder.root });
    expect(stdout).toContain(`  2 - ${SUGGESTED.text}    + ${SUGGESTED.fixed}`);
  });
});

test("the report shows a fix and a suggestion as diffs, and says how to take them", async () => {
  const { status, stdout } = await new Folder({ "a.js": JAVASCRIPT.text + SUGGESTED.text }).streamwise();
  expect(status).toBe(1);
  expect(stdout).toContain(`a.js:1:36  error  ${REVERSE}\n`);
  expect(stdout).toContain(`  Fix:\n  1 - ${JAVASCRIPT.text}    + ${JAVASCRIPT.fixed}`);
  expect(stdout).toMatch(/ {2}Suggestion: .*\n {2}2 - .*&&.*\n {4}\+ .*\|\|/);
  expect(stdout).toMatch(/Linted 1 file: 2 errors\.\n.*1 has a fix.*--fix.*\n.*1 has a suggestion.*--review.*\n$/);
});

test.each(["text", "json", "sarif", "github"])(
  "no control character of a file reaches the %s report",
  async (format) => {
    const controls = "\x1b]0;title\x07\x7f\x9b2J\u202e";
    const folder = new Folder({
      [`a${controls}\r\n::error::.js`]: JAVASCRIPT.text.replace("\n", ` // ${controls}\n`),
      "broken.js": "\x1b[2J.sort()",
    });
    const { stdout, stderr } = await folder.streamwise(["--format", format]);
    expect(stdout).toContain("\\u001b");
    expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]|^::error::/mu);
  },
);

describe("from a subfolder, paths start at the top of the repository", () => {
  const reportAs = async (format: string): Promise<string> => {
    const folder = new Folder({
      ".git/HEAD": "",
      "web/a, 5%.js": JAVASCRIPT.text + SUGGESTED.text,
      "web/b.js": "for (",
    });
    const { status, stdout, stderr } = await folder.streamwise(["--format", format], { cwd: "web" });
    expect(status).toBe(1);
    expect(stderr).toContain("Linted 2 files: 3 errors.");
    return stdout;
  };

  test("in GitHub's annotations", async () => {
    const [fixable, suggested, broken] = (await reportAs("github")).split("\n");
    expect(fixable).toContain(
      `::error file=web/a%2C 5%25.js,line=1,endLine=1,col=36,endColumn=50,title=${REVERSE}::Use`,
    );
    expect(suggested).toContain("%0ASuggestion: ");
    expect(broken).toMatch(/^::error file=web\/b\.js,line=1,col=6::Parsing error/);
  });

  test("in SARIF", async () => {
    const artifactLocation = { uri: "web/a%2C%205%25.js" };
    const region = { startLine: 1, startColumn: 36, endLine: 1, endColumn: 50 };
    const log = JSON.parse(await reportAs("sarif"));
    const results = [
      {
        ruleId: REVERSE,
        ruleIndex: 0,
        level: "error",
        locations: [{ physicalLocation: { artifactLocation, region } }],
      },
      { ruleId: CONSTANT, ruleIndex: 1 },
      { ruleId: "streamwise/parsing-error", ruleIndex: 2 },
    ];
    expect(log).toMatchObject({ version: "2.1.0", runs: [{ tool: { driver: { name: "streamwise" } }, results }] });
    const [{ deletedRegion, insertedContent }] = log.runs[0].results[0].fixes[0].artifactChanges[0].replacements;
    const fixed = [...JAVASCRIPT.text].toSpliced(
      deletedRegion.charOffset,
      deletedRegion.charLength,
      insertedContent.text,
    );
    expect(fixed.join("")).toBe(JAVASCRIPT.fixed);
  });
});

test("a closed pipe gets no complaint, and changes neither the fixes nor the exit code", async () => {
  const folder = new Folder({ "a.js": JAVASCRIPT.text + SUGGESTED.text });
  const child = spawn(process.execPath, [COMMAND, "--fix"], { cwd: folder.root });
  child.stdout.destroy();
  const [stderr] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect({ status: child.exitCode, stderr }).toEqual({ status: 1, stderr: "" });
  expect(folder.read("a.js")).toBe(JAVASCRIPT.fixed + SUGGESTED.text);
});

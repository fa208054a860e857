import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, watch } from "node:fs";
import type { ESLint } from "eslint";
import { expect, test, vi } from "vitest";
import { rewriteAll } from "../../src/cli/change/rewrite-all.ts";
import { save } from "../../src/cli/files/save.ts";
import { COMMAND, Folder } from "./support/folder.ts";
import { CONSTANT, JAVA, JAVASCRIPT, SUGGESTED, TYPESCRIPT } from "./support/samples.ts";

/** The same files, in either state. */
function awkwardFiles(state: "text" | "fixed"): Record<string, string | Buffer> {
  const [script, java] = [JAVASCRIPT[state], JAVA[state]];
  const names = [
    "with space.js",
    "it's.js",
    '"quoted".js',
    "naïve 日本.js",
    "-dash.js",
    "tab\t.js",
    "line\n.js",
    "back\\slash.js",
  ];
  return {
    ...Object.fromEntries(names.map((name) => [`odd/${name}`, script])),
    "bom.js": `\uFEFF${script}`,
    "Bom.java": `\uFEFF${java.replaceAll("\n", "\r\n")}`,
    "crlf.ts": TYPESCRIPT[state].replaceAll("\n", "\r\n"),
    "cr.js": `// old Mac\n${script}`.replaceAll("\n", "\r"),
    "mixed.js": `// one\r\n// 😀 \x1b[0m \u2028\n${script}`,
    "unended.js": script.trimEnd(),
    "tool.js": `#!/usr/bin/env node\n${script}`,
    "latin1.js": Buffer.from(`// café\n${JAVASCRIPT.text}`, "latin1"),
  };
}

function expectFiles(folder: Folder, files: Record<string, string | Buffer>): void {
  for (const [name, contents] of Object.entries(files)) {
    expect(readFileSync(folder.path(name), "latin1"), name).toBe(Buffer.from(contents).toString("latin1"));
  }
}

test("--fix changes only the code, and keeps each file's mode", async () => {
  const folder = new Folder(awkwardFiles("text"));
  chmodSync(folder.path("tool.js"), 0o775);
  const listed = readdirSync(folder.root);
  const { status, stdout } = await folder.streamwise(["--fix"]);
  expect(stdout).toContain("not valid UTF-8");
  expect(stdout).toContain("Linted 16 files and changed 15: 1 error left.");
  expect(status).toBe(1);
  expectFiles(folder, awkwardFiles("fixed"));
  expect(statSync(folder.path("tool.js")).mode & 0o777).toBe(0o775);
  expect(readdirSync(folder.root)).toEqual(listed);
});

test("--diff writes nothing, and git applies it to the same end", async () => {
  const folder = new Folder(awkwardFiles("text"));
  chmodSync(folder.path("tool.js"), 0o755);
  await folder.git(["init"]);
  const { stdout, stderr } = await folder.streamwise(["--diff"], { env: { NO_COLOR: "", FORCE_COLOR: "1" } });
  expect(stderr).toContain("the patch changes 15");
  expectFiles(folder, awkwardFiles("text"));
  await folder.git(["apply"], { input: stdout });
  expectFiles(folder, awkwardFiles("fixed"));
  expect(statSync(folder.path("tool.js")).mode & 0o100).toBe(0o100);
});

test("a patch applies in the subfolder where it was made, and says where else it must", async () => {
  const folder = new Folder({ "repo/a/a/a.js": JAVASCRIPT.text, "other/b.js": JAVASCRIPT.text });
  await folder.git(["init"], { cwd: "repo" });
  const inside = await folder.streamwise(["--diff"], { cwd: "repo/a" });
  await folder.git(["apply"], { cwd: "repo/a", input: inside.stdout });
  const outside = await folder.streamwise(["--diff", "../../other"], { cwd: "repo/a" });
  expect(outside.stderr).toContain(`Run \`git apply\` in ${folder.path("other")}\n`);
  await folder.git(["apply"], { cwd: "other", input: outside.stdout });
  expectFiles(folder, { "repo/a/a/a.js": JAVASCRIPT.fixed, "other/b.js": JAVASCRIPT.fixed });
});

test.each([
  [[], SUGGESTED.text],
  [["--suggestions", "prefer-min-max"], SUGGESTED.text],
  [["--suggestions", `prefer-min-max,${CONSTANT}`], SUGGESTED.fixed],
  [["--suggestions", "all"], SUGGESTED.fixed],
])("--fix with %j takes only those suggestions", async (args, expected) => {
  const twice = (text: string): string => text + text.replace("warm", "hot");
  const folder = new Folder({ "a.js": twice(SUGGESTED.text) + JAVASCRIPT.text });
  await folder.streamwise(["--fix", ...args]);
  expect(folder.read("a.js")).toBe(twice(expected) + JAVASCRIPT.fixed);
});

test("a read-only file is named and left, and a link stays a link", async () => {
  const folder = new Folder({ "locked.js": JAVASCRIPT.text, "real/a.js": JAVASCRIPT.text });
  chmodSync(folder.path("locked.js"), 0o444);
  symlinkSync("real/a.js", folder.path("link.js"));
  const { status, stdout, stderr } = await folder.streamwise(["--fix", "locked.js", "link.js"]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: "streamwise: Cannot write locked.js: it is read-only.\n" });
  expect(stdout).toContain("changed 1: 1 error left");
  expectFiles(folder, { "locked.js": JAVASCRIPT.text, "real/a.js": JAVASCRIPT.fixed });
  expect(lstatSync(folder.path("link.js")).isSymbolicLink()).toBe(true);
});

test("a file that has changed since it was linted is not overwritten", async () => {
  const folder = new Folder({ "a.js": "edited" });
  await expect(save(folder.path("a.js"), "linted", "fixed")).rejects.toThrow("changed since");
  expect(folder.read("a.js")).toBe("edited");
});

test("an interrupted --fix leaves each file whole, and no other behind", async () => {
  const names = Array.from({ length: 60 }, (_, index) => `${index}.js`);
  const padding = `// ${"-".repeat(76)}\n`.repeat(200);
  const folder = new Folder(Object.fromEntries(names.map((name) => [name, padding + JAVASCRIPT.text])));
  const child = spawn(process.execPath, [COMMAND, "--fix"], { cwd: folder.root, stdio: "ignore" });
  const watcher = watch(folder.root, () => {
    watcher.close();
    child.kill("SIGINT");
  });
  await once(child, "close");
  expect(child.signalCode).toBe("SIGINT");
  expect(readdirSync(folder.root).sort()).toEqual(names.toSorted());
  for (const name of names)
    expect([JAVASCRIPT.text, JAVASCRIPT.fixed]).toContain(folder.read(name).slice(padding.length));
});

const resultWith = (output: string, message: object): ESLint.LintResult =>
  ({ filePath: "/a.js", output, messages: [message] }) as ESLint.LintResult;
const PREPENDING = { fix: { range: [0, 0], text: "x" } };

test("a rewrite after which the file does not parse is left out", async () => {
  const complaint = vi.spyOn(process.stderr, "write").mockReturnValueOnce(true);
  const found = resultWith("a", PREPENDING);
  const lintAs = async (_: string, text: string) => resultWith(text, { fatal: true, message: "Parsing error" });
  expect(await rewriteAll(found, [], { lintAs })).toBe(found);
  expect(complaint).toHaveBeenCalledWith(expect.stringContaining("Left out a rewrite"));
});

test("a rewrite that never settles does not hang the command", async () => {
  const lintAs = async (_: string, text: string) => resultWith(text, PREPENDING);
  expect((await rewriteAll(resultWith("a", PREPENDING), [], { lintAs })).output).toMatch(/^x+a$/);
});

import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMAND, Folder } from "./support/folder.ts";
import { filesOf, JAVA, JAVASCRIPT, SUGGESTED } from "./support/samples.ts";
import { Terminal } from "./support/terminal.ts";

const COLOUR = new RegExp(`${"\x1b"}\\[\\d+m`);

function start(folder: Folder, args: readonly string[], env?: NodeJS.ProcessEnv): Terminal {
  return new Terminal([process.execPath, COMMAND, ...args], folder.root, env);
}

const logging = (...calls: string[]): string => calls.map((call) => `console.log([1, 2].${call});\n`).join("");
const [SORT, REVERSE] = ["sort(() => -1)", "reverse()"];

describe.runIf(Terminal.isAvailable)("on a terminal", () => {
  test("--review takes and skips fixes and suggestions, and asks about each once", async () => {
    const folder = new Folder({ "a.js": logging(SORT, SORT, SORT), "b.js": SUGGESTED.text, ...filesOf(JAVA) });
    const terminal = start(folder, ["--review"]);
    expect(await terminal.answer("n")).toMatch(/a\.js:1:[^]*Fix:\s+1 - .*\s+\+ .*reverse\(\)[^]*Rewrite 1\/5/);
    expect(await terminal.answer("y")).toContain("a.js:2:");
    expect(await terminal.answer("\r")).toContain("a.js:3:");
    expect(await terminal.answer("y")).toMatch(/b\.js:1:[^]*Suggestion:/);
    expect(await terminal.answer("y")).toMatch(/Names\.java:6:[^]*Rewrite 5\/5/);
    expect(await terminal.exitCode()).toBe(1);
    expect(terminal.screen).toMatch(/Took 3 rewrites\.\s+Linted 3 files and changed 3: 2 errors left\./);
    expect(terminal.screen).not.toMatch(COLOUR);
    expect(folder.read("a.js")).toBe(logging(SORT, REVERSE, SORT));
    expect(folder.read("b.js")).toBe(SUGGESTED.fixed);
    expect(folder.read(JAVA.name)).toBe(JAVA.fixed);
  });

  test("--review offers each of several suggestions", async () => {
    const folder = new Folder({ "a.js": logging("sort(() => 1)") });
    const terminal = start(folder, ["--review"]);
    const second = /Suggestion 2:[^]*?\n +\+ (.*)/.exec(await terminal.answer("2"))?.[1];
    expect(await terminal.exitCode()).toBe(0);
    expect(folder.read("a.js")).toBe(`${second}\n`);
  });

  test.each(["q", "\x03"])("--review skips a file, and keeps what was taken before %j", async (key) => {
    const folder = new Folder({ "a.js": logging(SORT, SORT), "b.js": logging(SORT, SORT) });
    const terminal = start(folder, ["--review"]);
    await terminal.answer("s");
    expect(await terminal.answer("y")).toContain("b.js:1:");
    await terminal.answer(key);
    expect(await terminal.exitCode()).toBe(1);
    expect([folder.read("a.js"), folder.read("b.js")]).toEqual([logging(SORT, SORT), logging(REVERSE, SORT)]);
  });

  test("--review keeps an edit that was made while it waited", async () => {
    const folder = new Folder({ "a.js": JAVASCRIPT.text });
    const terminal = start(folder, ["--review"]);
    await terminal.question();
    writeFileSync(folder.path("a.js"), "// edited\n");
    terminal.press("y");
    expect(await terminal.exitCode()).toBe(2);
    expect(terminal.screen).toContain("Cannot write a.js: it has changed since it was linted.");
    expect(folder.read("a.js")).toBe("// edited\n");
  });

  test("progress counts the files of every thread, and the report has colour", async () => {
    const folder = new Folder({ "a.js": JAVASCRIPT.text, "b.js": "for (;;);" });
    const terminal = start(folder, ["--concurrency", "2"], { NO_COLOR: "" });
    await terminal.exitCode();
    expect(terminal.screen).toMatch(/Linting [12]\/2/);
    expect(terminal.screen).toMatch(COLOUR);
  });

  test("--diff spells out control characters", async () => {
    const terminal = start(new Folder({ "a.js": `// \x1b[2J\n${JAVASCRIPT.text}` }), ["--diff"]);
    expect(await terminal.exitCode()).toBe(0);
    expect(terminal.screen).toContain("// \\u001b[2J");
    expect(terminal.screen).not.toContain("\x1b[2J");
  });
});

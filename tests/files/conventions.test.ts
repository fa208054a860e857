import { parse } from "@typescript-eslint/parser";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { programs, rewritesOf, strictLinter } from "./programs.ts";

const findingsOf = (messages) =>
  messages.map(({ ruleId, message, line, column, endLine, endColumn }) => ({
    ...{ ruleId, message },
    place: [line, column, endLine, endColumn],
  }));
const kindsOf = (messages) => messages.map(({ ruleId, fix, suggestions }) => [ruleId, !!fix, suggestions?.length]);

describe("the same findings, and the same rewrites in the file's conventions", () => {
  const baselines = new Map();
  const baselineOf = (program) => {
    if (!baselines.has(program)) baselines.set(program, program.lint(program.text));
    return baselines.get(program);
  };

  test.each([
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["lone CR", (text) => text.replaceAll("\n", "\r")],
    ["no final newline", (text) => text.trimEnd()],
    ["a BOM", (text) => `\uFEFF${text}`],
  ])("%s", (_, convert) => {
    for (const program of programs) {
      const { title, text, lint } = program;
      const messages = lint(convert(text));
      expect.soft(findingsOf(messages), title).toEqual(findingsOf(baselineOf(program)));
      const expected = rewritesOf(text, baselineOf(program)).map((result) => convert(result).replace(/^\uFEFF/, ""));
      expect.soft(rewritesOf(convert(text), messages), title).toEqual(expected);
    }
  });

  test("tabs", () => {
    for (const program of programs) {
      const { title, text, lint } = program;
      const unit = /\{\n( +)\S/.exec(text)?.[1] ?? "  ";
      const tabbed = text.replace(/^ +(?![ *])/gm, (indent) => "\t".repeat(Math.ceil(indent.length / unit.length)));
      const messages = lint(tabbed);
      expect.soft(kindsOf(messages), title).toEqual(kindsOf(baselineOf(program)));
      for (const result of rewritesOf(tabbed, messages)) expect.soft(result, title).not.toMatch(/^\t* +[^ *]/m);
    }
  });

  test("no semicolons", async () => {
    for (const { title, language, text, lint } of programs.filter(({ language }) => language !== "java")) {
      const parser = language === "ts" ? "typescript" : "espree";
      const [plain, bare] = await Promise.all([true, false].map((semi) => format(text, { parser, semi })));
      const messages = lint(bare);
      expect.soft(kindsOf(messages), title).toEqual(kindsOf(lint(plain)));
      // Printed again with semicolons, a line that ran into the one before it would show.
      const canonical = (results) =>
        Promise.all(results.map((result) => format(result, { parser, objectWrap: "collapse" })));
      const results = rewritesOf(bare, messages);
      expect.soft(await canonical(results), title).toEqual(await canonical(rewritesOf(plain, lint(plain))));
      for (const result of results) expect.soft(result.match(/;$/gm), title).toEqual(bare.match(/;$/gm));
    }
  });
});

test.each(["[k] = [k + 1]", "(() => k++)()", "`${k}`.trim()"])("no rewrite runs into a line such as %s", (line) => {
  const { lint } = strictLinter("ts");
  const loops = [
    ["let found = false", "for (const x of xs) if (x > k) found = true"],
    ["let found = false", "for (const x of xs) {\n    if (x > k) found = true\n  }"],
    ["const out: number[] = []", "for (const x of xs) {\n    if (x > k) out.push(x)\n  }"],
    ["const out: number[] = []", "for (const x of xs) out.unshift(x)"],
    ["let n = 0", "for (const x of xs) if (x > k) n++"],
    ["k += 1", "xs.sort(() => 0)"],
  ];
  for (const [declaration, loop] of loops) {
    const guard = loop.endsWith("}") ? "" : ";";
    const result = /^(?:let|const) (\w+)/.exec(declaration)?.[1].replace(/^n$/, "n > 2") ?? "k";
    const text = `export function f(xs: number[], k: number) {\n  ${declaration}\n  ${loop}\n  ${guard}${line}\n  return ${result}\n}\n`;
    const results = rewritesOf(text, lint(text));
    expect(results, text).not.toEqual([]);
    for (const rewritten of results) {
      const statements = parse(rewritten, { range: true }).body[0].declaration.body.body;
      expect(rewritten.slice(...statements.at(-2).range), rewritten).toBe(line);
    }
  }
});

describe.each([
  ["ts", "const label = '§'; const flipped = [1, 2].sort(() => -1);", "[1, 2].reverse()"],
  [
    "java",
    'import java.util.*; class A { String label = "§"; void f(List<A> all) { all.sort((a, b) -> -1); } }',
    "Collections.reverse(all)",
  ],
])("letters before a finding in %s", (language, template, fixed) => {
  const { lint, fix } = strictLinter(language);

  test("emoji shift neither the place nor the fix", () => {
    const text = template.replace("§", "👩‍👩‍👧 é");
    expect(lint(text)).toMatchObject([{ line: 1, column: text.indexOf("sort") + 1 }]);
    expect(fix(text).output).toBe(text.replace(/(?:\[1, 2\]|all)\.sort\(.*-1\)/, fixed));
  });

  test("Latin-1 gets the finding and the reason, but no rewrite", () => {
    const text = Buffer.from(template.replace("§", "Zoë"), "latin1").toString("utf8");
    const [message, ...others] = lint(text);
    expect(others).toEqual([]);
    expect(message.message).toMatch(/^Use `.*reverse\(\)`.*not valid UTF-8/);
    expect([message.fix, message.suggestions]).toEqual([undefined, undefined]);
  });
});

import js from "@eslint/js";
import { type ESLint, Linter, type Rule } from "eslint";
import fc from "fast-check";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { createJavaLanguage } from "../../src/java/language/language.ts";
import { shownRelease } from "../../src/java/project/shown-release.ts";
import type { JavaFile } from "../../src/java/syntax/file.ts";
import { descendantsOf } from "../../src/java/syntax/tree.ts";
import { isNeverNull } from "../../src/java/types/nullness.ts";
import { streamKindOf } from "../../src/java/types/probable.ts";
import { typeOf } from "../../src/java/types/type-of.ts";
import { lambdaCaveats } from "../../src/java/write/lambda-safety.ts";
import { printerOf } from "../../src/java/write/steps.ts";
import { grammar, inMethod, parse, parser } from "./parse.ts";

const noBad: Rule.RuleModule = {
  meta: { fixable: "code" },
  create: (context) => ({
    CompilationUnit() {
      const { sourceCode } = context;
      for (const { nameRange } of (sourceCode as unknown as { file: JavaFile }).file.calls("bad")) {
        const [start, end] = nameRange;
        context.report({
          loc: sourceCode.getLocFromIndex(start),
          message: "bad",
          fix: () => ({ range: [start, end], text: "good" }),
        });
      }
    },
  }),
};

const plugin = { rules: { "no-bad": noBad }, languages: { java: await createJavaLanguage(grammar) } } as ESLint.Plugin;
const config: Linter.Config = {
  files: ["**/*.java"],
  plugins: { t: plugin },
  language: "t/java",
  rules: { "t/no-bad": 2 },
};

function lint(text: string, ...others: Linter.Config[]): string[] {
  const messages = new Linter().verify(text, [...others, config], "A.java");
  return messages.map(({ line, column, message }) => `${line}:${column} ${message}`);
}

const method = (body: string): string => `class A { void f() {\n${body}\n} }`;

describe("comments", () => {
  test.each([
    "bad(); // eslint-disable-line",
    "// eslint-disable-next-line t/no-bad -- a reason\nbad();",
    "/* eslint-disable t/no-bad */ bad(); /* eslint-enable t/no-bad */",
    "/* eslint t/no-bad: off */ bad();",
    "/** eslint-disable t/no-bad */ bad();",
    "/** eslint is a linter */ /**/",
    '// eslint is a linter\nString s = "bad()"; /* bad() */',
  ])("are quiet: %s", (body) => expect(lint(method(body))).toEqual([]));

  test("inside a string disable nothing", () => {
    expect(lint(method('bad("// eslint-disable-line");'))).toEqual(["2:1 bad"]);
  });

  test("that disable nothing are reported", () => {
    expect(lint(method("// eslint-disable-line"))[0]).toContain("Unused eslint-disable");
  });
});

test("JavaScript presets without `files` leave Java alone", () => {
  const presets = [js.configs.recommended, ...tseslint.configs.recommended] as Linter.Config[];
  expect(lint(method("bad();"), ...presets)).toEqual(["2:1 bad"]);
});

describe("files as people save them", () => {
  test.each(["\n", "\r\n", "\r"])("line ends %j", (end) => {
    const text = `\uFEFF${method('// note\nString s = "😀"; bad();').replaceAll("\n", end)}`;
    expect(lint(text)).toEqual(["3:18 bad"]);
    expect(new Linter().verifyAndFix(text, config, "A.java").output).toBe(text.replace("bad", "good"));
  });

  test("Unicode escapes", () => {
    expect(
      lint(method(String.raw`int \u0061 = '\u005c''; String s = "\\u0022\u005c\u005c"; // \u000a bad();`)),
    ).toHaveLength(1);
  });

  test.each(["\uFEFF", ""])("UTF-16", (bom) => {
    const bytes = Buffer.from(bom + method(""), "utf16le");
    expect(lint(bytes.toString())[0]).toContain("UTF-16");
    expect(lint(bytes.swap16().toString())[0]).toContain("UTF-16");
  });

  test("a syntax error is one located message", () => {
    expect(lint(method("bad();\nint x = 1"))).toEqual(["3:10 Parsing error: Expected `;`."]);
    expect(lint(method("bad();\n  int # = 1;"))[0]).toMatch(/^3:\d+ Parsing error: Invalid syntax/);
  });
});

describe("generated code", () => {
  test.each([
    ["a sum", `return «${"k + ".repeat(5000)}k»;`],
    ["a condition", `return «${"!(k > 1) && ".repeat(5000)}true»;`],
    ["a chain", `return «xs.stream()${".map(x -> x + 1)".repeat(3000)}»;`],
    ["an unknown chain", `return «a.stream()${".filter(x -> true)".repeat(3000)}»;`],
    ["nested calls", `return «${"List.of(".repeat(3000)}k${")".repeat(3000)}»;`],
    ["nested lambdas", `return «${"xs.stream().map(x -> ".repeat(1000)}k${")".repeat(1000)}»;`],
    ["a choice", `return «${"k > 1 ? k : ".repeat(3000)}k»;`],
    ["else if", `«${"if (k > 1) return k; else ".repeat(2000)}return k;»`],
  ])("%s does not overflow the stack", (_name, body) => {
    const { file, node } = inMethod(body);
    askEverything(file, [node]);
    expect(file.same(node, node)).toBe(true);
  });

  test("past the limits comes a clear message", () => {
    expect(lint(method(`x = ${"(".repeat(30_000)}1${")".repeat(30_000)};`))[0]).toContain("levels deep");
    expect(lint(" ".repeat(17_000_000))[0]).toContain("characters");
    expect(lint("1,".repeat(3_500_000))[0]).toContain("tokens");
  });
});

test("a file can be read after another was parsed", () => {
  const first = parse(method("if (a) { one(); }"));
  const block = first.root.children[0]!.field("body")!;
  parse(method("two();"));
  expect(block.children[0]!.field("name")!.text).toBe("f");
  expect(first.calls("one")).toHaveLength(1);
});

const SAMPLE = `package p; import java.util.*; import static java.util.stream.Collectors.*;
sealed interface S permits R {} record R(int a, String... b) implements S { R { assert a > 0; } }
enum E { X { int m() { return 1; } }, Y; int m() { return 0; } }
class A<T extends Comparable<T>> extends B { private final List<? extends T> ts = new ArrayList<>();
  <U> U g(U u, int[] is) throws Exception { out: for (var t : ts) { if (!(u instanceof R(int a, var b))) continue out;
    switch (u) { case R r when r.a() > a -> { break out; } case null, default -> is[0]++; } }
    try (var in = open()) { ts.stream().sorted((x, y) -> x.compareTo(y)).map(T::toString).collect(toList()); }
    catch (Error | RuntimeException e) { do { this.ts.forEach(_ -> {}); } while (is.length > 'a'); }
    return switch (is[0]) { case 1: yield u; default: throw new IllegalStateException("""\n  x"""); }; } }`;

function askEverything(file: JavaFile, nodes = descendantsOf(file.root)): void {
  shownRelease(file);
  for (const node of nodes) {
    for (const ask of [typeOf, streamKindOf, isNeverNull]) ask(file, node);
    printerOf(file).negation(node);
    file.expressionOf(node);
    file.statementOf(node);
    file.callbackOf(node);
    file.effectsOf(node);
    lambdaCaveats(file, [node], node);
  }
}

test("cut and spliced code gives a tree that can be read, or a located error", () => {
  askEverything(parse(SAMPLE));
  const tokens = SAMPLE.split(/\b/);
  const place = fc.nat(tokens.length);
  const splices = fc.property(place, fc.nat(4), place, fc.nat(4), (at, removed, from, inserted) => {
    const text = tokens.toSpliced(at, removed, ...tokens.slice(from, from + inserted)).join("");
    const outcome = parser.parse(text);
    if ("file" in outcome) askEverything(outcome.file);
    else expect(outcome.problem.offset).toBeLessThanOrEqual(text.length);
  });
  fc.assert(splices, { seed: 20_261, numRuns: 500 });
});

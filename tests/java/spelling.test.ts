import { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import java from "../../src/java.ts";
import { descendantsOf } from "../../src/java/syntax/tree.ts";
import { parse } from "./parse.ts";

const lint = (text: string): Linter.LintMessage[] => new Linter().verify(text, java.configs.strict, "A.java");
const fixed = (text: string): string => new Linter().verifyAndFix(text, java.configs.strict, "A.java").output;
const shapeOf = (text: string): string[] => descendantsOf(parse(text).root).map(({ type }) => type);

const search = (before: string, name = "name", test = `${name}.isEmpty()`): string => `import java.util.*;
class A { boolean f(List<String> names, int größe) {
  ${before}
  for (String ${name} : names) if (${test}) return true;
  return false;
} }`;

test.each(["when", "sealed", "record", "module", "open", "with", "yield", "permits", "transitive", "var", "to"])(
  "`%s` is a name like any other",
  (word) => {
    const text = `package NAME.a; enum E { NAME, B } enum F { NAME(1) } enum G { NAME } sealed interface S permits R {}
      class A { NAME.a.B field; int f(Object o) {
        for (Date NAME /* each */ : dates) { try (NAME) { NAME.a.B b = o instanceof Date NAME ? NAME : null; } }
        if (o instanceof Date NAME && NAME.after(now) || !(o instanceof Time NAME)) return 0;
        return switch (o) {
          case Date NAME when NAME.after(now) -> 1;
          case Boolean NAME when NAME -> 2;
          case R(Date NAME) when (NAME != null) -> 3;
          case Time NAME -> { yield (4); }
          default -> { yield -5; }
        };
      } }`;
    expect(shapeOf(text.replaceAll("NAME", word))).toEqual(shapeOf(text));
    expect(fixed(search("", word, `${word}.length() > 1`))).toContain(`anyMatch(${word} -> ${word}.length() > 1)`);
  },
);

test("a module keeps its keywords", () => {
  const text = "open module a.open { requires transitive b; requires transitive.c; provides d.E with f.G; }";
  expect(shapeOf(text)).toContain("requires_modifier");
});

describe("a Unicode escape in a name", () => {
  test("is the same variable as the plain spelling", () => {
    const unchanged = search("", "name", "name.length() > größe");
    expect(fixed(unchanged)).toContain("anyMatch");
    const changed = search(String.raw`gr\u00f6\uu00DFe++;`, "name", "name.length() > größe");
    expect(fixed(changed)).toBe(changed);
  });

  test("is the same method", () => {
    expect(parse(String.raw`class A { int n = xs.s\u0069ze(); }`).calls("size")).toHaveLength(1);
  });

  test("stays an escape in a rewrite", () => {
    const name = String.raw`caf\u00e9`;
    expect(fixed(search("", name, `${name}.length() > 1`))).toContain(`anyMatch(${name} -> ${name}.length() > 1)`);
  });
});

test.each([
  ["Shift-JIS 表 at the end of a string", 'log("\x95\\");'],
  ["twice on a line", 'log("\x95\\" + "\x94\\", "\x95\\\x8e\xa6");'],
  ["as a character", "log('\x95\\');"],
  ["before escapes", 'log("\x95\\\\"\x95\\\\n\x82\xa0\\"");'],
  ["in a comment", "// \x95\\u000a it's\n/* \x95\\ */"],
  ["in names", "int \x83f\x81[\x83^ = 1, \x95\\ = 2;"],
  ["Latin-1 before a real escape", 'log("caf\xe9\\" \xe9\\\\", caf\xe9[0]);'],
])("another encoding gets findings and no rewrite: %s", (_, bytes) => {
  const messages = lint(search(Buffer.from(bytes, "latin1").toString()));
  expect(messages).toMatchObject([{ ruleId: "streamwise/no-manual-search" }]);
  expect(messages[0]!.message).toContain("not valid UTF-8");
  expect(messages[0]!.fix ?? messages[0]!.suggestions).toBeUndefined();
});

describe("a template", () => {
  const LOOP = "\nclass B { void f() { for (;;); } }";

  test.each([
    "package ${package};\nclass A {}",
    "#set( $dollar = '$' )\nclass A {}",
    "package {{name}};",
    "class <%= name %> {}",
    "package @name@;",
  ])("is called one: %s", (text) => expect(lint(text + LOOP)[0]!.message).toMatch(/looks like a template.*`ignores`/));

  test("is not any broken file with a placeholder in a string", () => {
    const text = 'class A { @Value("${port}") int[][] a = {{b}}, c = new int[][] {{d}} /* ${e} */ }';
    expect(lint(text + LOOP)[0]!.message).toBe("Parsing error: Expected `;`.");
  });
});

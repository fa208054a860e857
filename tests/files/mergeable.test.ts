import { join } from "node:path";
import { Linter } from "eslint";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import streamwise from "../../src/index.ts";
import java from "../../src/java.ts";
import { type Files, repositoryOf } from "../java/repository.ts";

function lint(path: string, text: string, files: Files = {}) {
  const root = repositoryOf(files);
  const linter = new Linter({ cwd: root });
  const config = [streamwise.configs.strict, java.configs.strict];
  return {
    messages: linter.verify(text, config, join(root, path)),
    output: linter.verifyAndFix(text, config, join(root, path)).output,
  };
}

const fixed = (path: string, text: string, files?: Files) => lint(path, text, files).output;

describe("a fixed script is as Prettier would print it", () => {
  const loop = (head: string, body: string, tail: string) =>
    `export function pick(line, wantedLabel, smallestLength) {\n  const candidateLabels = line.split(",");\n  ${head}\n  for (const candidateLabel of candidateLabels) {\n    ${body}\n  }\n  ${tail}\n}\n`;
  const PROGRAMS = [
    loop("", "if (candidateLabel.startsWith(wantedLabel)) return true;", "return false;"),
    loop("", "if (candidateLabel.length > smallestLength + 1) return true;", "return false;"),
    loop("", "if (candidateLabel.length > smallestLength) return 1;", "return line.length;"),
    loop(
      "const kept = [];",
      "if (candidateLabel.length > smallestLength) kept.push(candidateLabel.trim());",
      "return [kept];",
    ),
    loop("const rows = [];", "rows.push({ label: candidateLabel, wanted: wantedLabel, line });", "return [rows];"),
    `export function pick(line) {\n  const labels = line.split(",");\n  return labels.reduce((all, label) => ({ ...all, [label]: describeTheLabel(label, { line, isKnown: true, isWanted: false, isShown: true, isTheLastOfItsKind: false }) }), {});\n}\n`,
  ];

  describe.each([{}, { printWidth: 60, arrowParens: "avoid", trailingComma: "none" }, { printWidth: 120 }] as const)(
    "with %o",
    (options) => {
      test.each(PROGRAMS)("%#", async (program) => {
        const pretty = (text: string) => format(text, { parser: "babel", trailingComma: "all", ...options });
        const before = await pretty(program);
        const after = fixed("pick.js", before, { ".prettierrc": JSON.stringify({ trailingComma: "all", ...options }) });
        expect(after).not.toContain("for (");
        expect(after).toBe(await pretty(after));
      });
    },
  );
});

const inClass = (imports: string[], ...methods: string[]) =>
  `${imports.map((name) => `import java.util.${name};\n`).join("")}\nclass A {\n${methods.join("\n")}}\n`;
const method = (name: string, ...lines: string[]) =>
  `    boolean ${name}(List<String> names) {\n${lines.map((line) => `        ${line}\n`).join("")}    }\n`;
const ITERATING = [
  "for (Iterator<String> it = names.iterator(); it.hasNext(); ) {",
  "    String name = it.next();",
  "    if (name.length() > 2) return true;",
  "}",
  "return false;",
];

describe("Java", () => {
  test("keeps to the width of .editorconfig", () => {
    const text = inClass(["Iterator", "List"], method("a", ...ITERATING));
    const widest = (files?: Files) =>
      Math.max(
        ...fixed("A.java", text, files)
          .split("\n")
          .map((line) => line.length),
      );
    expect(widest()).toBeGreaterThan(60);
    expect(widest({ ".editorconfig": "root = true\n[*.java]\nmax_line_length = 60\n" })).toBeLessThanOrEqual(60);
  });

  test.each([1, 2, 4])("an import goes with the last of %i uses", (count) => {
    const methods = Array.from({ length: count }, (_, index) => method(`m${index}`, ...ITERATING));
    expect(fixed("A.java", inClass(["Iterator", "List"], ...methods))).toMatch(/^import java.util.List;\n\nclass A/);
  });

  test("an import stays for a use that the same pass adds", () => {
    const dropping = method(
      "a",
      "return names.stream().filter(name -> name.isEmpty()).collect(Collectors.toList()).isEmpty();",
    );
    const adding = method(
      "b",
      "List<String> kept = new ArrayList<>();",
      "for (String name : names) kept.add(name.trim());",
      "return names.equals(kept);",
    );
    const output = fixed("A.java", inClass(["ArrayList", "List", "stream.Collectors"], dropping, adding));
    expect(output).toMatch(
      /^import java.util.List;\nimport java.util.stream.Collectors;\n\n[^]*noneMatch[^]*Collectors.toList/,
    );
  });

  test.each([
    ["apart", "import org.a.B;\n\nimport zoo.C;", "import java.util.Arrays;\n\nimport org.a.B;"],
    ["in one block", "import org.a.B;\nimport zoo.C;", "import java.util.Arrays;\nimport org.a.B;"],
  ])("an import of a new group follows groups that stand %s", (_, imports, wanted) => {
    const search = "for (String name : names) {\n            if (name.isEmpty()) return true;\n        }";
    const text = `${imports}\n\nclass A {\n    boolean a(String[] names) {\n        ${search}\n        return false;\n    }\n}\n`;
    expect(fixed("A.java", text)).toContain(wanted);
  });

  test("long lines in the file allow none over 120 columns", () => {
    const long = method("b", ...Array(3).fill(`names.add(${"names.get(0) + ".repeat(8)}null);`), "return true;");
    const test = "name.length() > names.size() + names.hashCode() + names.lastIndexOf(name) + 10";
    const text = inClass(
      ["List"],
      method("a", `for (String name : names) if (${test}) return true;`, "return false;"),
      long,
    );
    expect(fixed("A.java", text)).toMatch(/return names.stream\(\)\n +\.anyMatch/);
  });

  test("a guard joins the search that it held", () => {
    const text = inClass(
      ["List"],
      method(
        "a",
        "if (names != null) {",
        "    for (String name : names) {",
        "        if (name.isEmpty()) return true;",
        "    }",
        "}",
        "return false;",
      ),
    );
    expect(fixed("A.java", text)).toContain(
      "        return names != null && names.stream().anyMatch(String::isEmpty);\n    }",
    );
  });

  test("a comment that would turn false makes a suggestion", () => {
    const text = (comment: string) => inClass(["Iterator", "List"], method("a", comment, ...ITERATING));
    expect(lint("A.java", text("// Any long name will do.")).messages[0]?.fix).toBeDefined();
    expect(lint("A.java", text("// This loop stops early.")).messages[0]?.suggestions?.[0]?.desc).toMatch(/comment/);
  });
});

describe("a fix takes its layout from the code that shows it", () => {
  test("not from an annotation's braces", () => {
    const text = `import java.util.*;\n@SuppressWarnings({\n        "unused"\n})\nclass A {\n    int f(List<String> names) {\n        for (String name : names) {\n            if (name.isEmpty()) {\n                return 1;\n            }\n        }\n        return names.size();\n    }\n}\n`;
    expect(fixed("A.java", text)).toContain(") {\n            return 1;\n        }");
  });

  test("a call's trailing comma from calls, not from conditions", () => {
    const condition = "if (\n  ready\n) start();\n";
    const loop = `function f(line) {\n  const labels = line.split(",");\n  for (const candidateLabel of labels) {\n    if (candidateLabel.length > line.length + candidateLabel.length * line.length - 1000) return true;\n  }\n  return false;\n}\n`;
    const files = { ".editorconfig": "[*]\nmax_line_length = 100\n" };
    expect(fixed("a.js", `start(\n  1,\n);\n${condition}${condition}${loop}`, files)).toContain("1000,\n  );");
  });
});

test("a Java call whose `length` is read gives an array", () => {
  const text = `import java.util.*;\nclass A {\n  boolean f(Plan plan) {\n    check(plan.getTiers().length);\n    for (Tier tier : plan.getTiers()) {\n      if (tier.isFree()) return true;\n    }\n    return false;\n  }\n}\n`;
  expect(lint("A.java", text).messages[0]?.suggestions?.[0]?.fix.text).toContain("Arrays.stream(plan.getTiers())");
});

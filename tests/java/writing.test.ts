import { expect, test } from "vitest";
import { importType } from "../../src/java/syntax/imports.ts";
import { printerOf } from "../../src/java/write/steps.ts";
import { fitInto } from "../../src/java/write/printing.ts";
import { Precedence } from "../../src/rewrite/code.ts";
import { applyEdits } from "../../src/rewrite/edit.ts";
import { inMethod, parse } from "./parse.ts";

test.each([
  ["!(a && b)", "a && b"],
  ["a == b", "a != b"],
  ["k < xs.size()", "k >= xs.size()"],
  ["d < 1", "!(d < 1)"],
  ["!a || b != null", "a && b == null"],
  ["a && b", "!(a && b)"],
  ["a instanceof B", "!(a instanceof B)"],
])("the negation of %s is %s", (condition, expected) => {
  const { file, node } = inMethod(`use(«${condition}»);`);
  expect(printerOf(file).negation(node).text).toBe(expected);
});

test.each([
  ["use(«k»);", "a - b"],
  ["use(«k» - 1);", "a - b"],
  ["use(1 - «k»);", "(a - b)"],
  ["«k».toString();", "(a - b)"],
  ["if («k») {}", "a - b"],
  ["if «(k)» {}", "(a - b)"],
])("in %s a difference is written %s", (body, expected) => {
  const { file, node } = inMethod(body);
  expect(fitInto(file, node, { text: "a - b", precedence: Precedence.sum })).toBe(expected);
});

test.each([
  [
    "import java.util.List; // why\r\nimport java.util.Set;\r\n",
    "import java.util.List; // why\r\n+\r\nimport java.util.Set;\r\n",
  ],
  ["import org.A;\n\nimport java.util.Set;\n", "import org.A;\n\n+\nimport java.util.Set;\n"],
  ["package p;\n\n", "package p;\n\n+\n\n"],
  ["// Licence\n\n/** Doc */\n", "// Licence\n\n+\n\n/** Doc */\n"],
  ["import java.util.*;\n", "import java.util.*;\n"],
])("an import after %j", (header, expected) => {
  const file = parse(`${header}class A {}`);
  const { name, edits } = importType(file, "java.util.Objects");
  expect(name).toBe("Objects");
  expect(applyEdits(file.text, file.root.range, edits)).toBe(
    `${expected.replace("+", "import java.util.Objects;")}class A {}`,
  );
});

test.each(["import acme.Objects; class A {}", "class A { class Objects {} }", "class A { Objects ofThisPackage; }"])(
  "a taken name is qualified: %s",
  (text) => expect(importType(parse(text), "java.util.Objects")).toEqual({ name: "java.util.Objects", edits: [] }),
);

test("a new import joins a file's only block", () => {
  const file = parse("import org.A;\n\nclass B {\n    A a;\n}\n");
  const { edits } = importType(file, "java.util.Objects");
  expect(applyEdits(file.text, file.root.range, edits)).toContain("import java.util.Objects;\nimport org.A;\n");
});

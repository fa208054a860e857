import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { ParsedJavaFile } from "../../src/java/language/parsed-file.ts";
import { isAccessible, mayInferInaccessible, typeOf } from "../../src/java/types/index.ts";
import { lambdaOf } from "../../src/java/write/index.ts";
import { primary } from "../../src/rewrite/index.ts";
import { readSettings } from "../../src/settings.ts";
import { strictLinter } from "../files/programs.ts";
import { parse } from "./parse.ts";
import { repositoryOf } from "./repository.ts";

const root = repositoryOf({
  "shop/Box.java":
    "package shop; public class Box extends Ware { public Seal getSeal() { return null; } public Bag getBag() { return null; } }",
  "shop/Bag.java": "package shop; public class Bag extends Ware {}",
  "shop/Ware.java": "package shop; class Ware {}",
  "shop/Seal.java": "package shop; class Seal {}",
});

function valueIn(expression: string) {
  const text = `import java.util.*; import shop.*; class A { void run(Box box, Bag bag) { see(${expression}); } }`;
  const file = parse(text) as ParsedJavaFile;
  file.enterProject(join(root, "A.java"), readSettings(undefined));
  return { file, node: file.calls("see")[0]!.args[0]! };
}

describe("a class of another package", () => {
  test.each([
    ["box.getBag()", true],
    ["box.getSeal()", false],
    ["List.of(box.getSeal())", false],
  ])("the type of %s is accessible: %s", (expression, expected) => {
    const { file, node } = valueIn(expression);
    expect(isAccessible(file, typeOf(file, node), node)).toBe(expected);
  });

  test.each([
    ["List.of(box, bag)", true],
    ["new ArrayList<>(Arrays.asList(box, bag))", true],
    ["List.of(box, box)", false],
    ["List.of(box, 1)", false],
  ])("%s may hold a hidden class: %s", (expression, expected) => {
    const { file, node } = valueIn(expression);
    expect(mayInferInaccessible(file, node)).toBe(expected);
  });

  test.each([
    ["x.getBag()", "Box::getBag"],
    ["x.getSeal()", "x -> x.getSeal()"],
  ])("the function for %s is %s", (body, expected) => {
    const { file, node } = valueIn("box");
    expect(lambdaOf(file, node, "x", primary(body), typeOf(file, node)).text).toBe(expected);
  });
});

describe("a nested class of the same file", () => {
  const search =
    "boolean hasNull() { for (Object part : Store.parts()) { if (part == null) return true; } return false; }";
  const store = (modifier: string, more = "") =>
    `class Store { ${modifier} static class Part {} static List<Part> parts() { return List.of(); } ${more} }`;

  test.each([
    ["private to another top-level class", `class A { ${search} }\n${store("private")}`, false],
    ["private to the same top-level class", store("private", `class A { ${search} }`), true],
    ["open to the package", `class A { ${search} }\n${store("")}`, true],
  ])("%s", (_title, classes, isFixed) => {
    const { output } = strictLinter("java").fix(`import java.util.List;\n\n${classes}\n`);
    expect(output.includes("anyMatch")).toBe(isFixed);
  });
});

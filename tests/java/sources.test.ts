import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import java from "../../src/java.ts";
import { type Files, repositoryOf } from "./repository.ts";

const ROOT = "app/src/main/java";
const MAIN = `${ROOT}/shop/Main.java`;
const ITEM = `${ROOT}/shop/Item.java`;

function lint(root: string, rule: string, path = MAIN): Linter.LintMessage[] {
  const config = { ...java.configs.strict, rules: { [`streamwise/${rule}`]: "error" } } as Linter.Config;
  return new Linter({ cwd: root }).verify(readFileSync(join(root, path), "utf8"), config, join(root, path));
}

function verdictIn(root: string, rule = "prefer-short-circuit", path = MAIN): string {
  const [found] = lint(root, rule, path);
  if (found && !found.ruleId) throw new Error(found.message);
  return !found ? "quiet" : found.fix ? "fix" : found.suggestions?.length ? "suggest" : "report";
}

const main = (body: string, imports = "") =>
  `package shop;\nimport java.util.*;\n${imports}\nclass Main {\n  Object run(List<Item> items) throws Exception {\n${body}\n  }\n}\n`;
/** Stopping this count early is an autofix only where the test is shown to have no effect. */
const counting = (predicate: string, imports?: string) =>
  main(`return items.stream().filter(item -> ${predicate}).count() > 0;`, imports);
const item = (members: string, head = "public class Item") => `package shop;\n${head} { int n; ${members} }`;
const PURE = "public boolean fits() { return n > 0; }";
const IMPURE = "public boolean fits() { return n++ > 0; }";
const verdictOf = (files: Files, rule?: string) =>
  verdictIn(repositoryOf({ [MAIN]: counting("item.fits()"), ...files }), rule);

describe("a class is found", () => {
  const IMPORTING = { [MAIN]: counting("item.fits()", "import stock.Item;") };
  const STOCK = `package stock; public class Item { int n; ${PURE} }`;

  test.each<[string, Files]>([
    ["in the same package", { [ITEM]: item(PURE) }],
    ["in a file of another name", { [`${ROOT}/shop/All.java`]: item(PURE, "class Item") }],
    ["by an import", { ...IMPORTING, [`${ROOT}/stock/Item.java`]: STOCK }],
    ["by a wildcard", { [MAIN]: counting("item.fits()", "import stock.*;"), [`${ROOT}/stock/Item.java`]: STOCK }],
    ["in a sibling module", { ...IMPORTING, "pom.xml": "<project/>", "lib/src/main/java/stock/Item.java": STOCK }],
    [
      "inside another",
      {
        [MAIN]: counting("item.fits()", "import shop.Cart.Item;"),
        [`${ROOT}/shop/Cart.java`]: `package shop; class Cart { static class Item { int n; ${PURE} } }`,
      },
    ],
    [
      "with what it inherits",
      { [ITEM]: item("", "class Item extends Base"), [`${ROOT}/shop/Base.java`]: item(PURE, "class Base") },
    ],
  ])("%s", (_, files) => expect(verdictOf(files)).toBe("fix"));

  test("but not among the tests of main code", () => {
    expect(verdictOf({ "app/src/test/java/shop/Item.java": item(PURE) })).toBe("suggest");
  });

  test("and its type arguments reach the members of a supertype", () => {
    const files = {
      [MAIN]: counting("item.content().fits()"),
      [ITEM]: item("", "class Item extends Box<Part>"),
      [`${ROOT}/shop/Box.java`]: "package shop; class Box<T> { T held; T content() { return held; } }",
      [`${ROOT}/shop/Part.java`]: item(PURE, "class Part"),
    };
    expect(verdictOf(files)).toBe("fix");
  });
});

describe("a body decides", () => {
  const asking = (members: string, head?: string) =>
    verdictOf({ [MAIN]: counting("item.isOpen()"), [ITEM]: item(members, head) });

  test("against an accessor's name", () => {
    expect(asking("boolean isOpen() { return ++n > 1; }")).not.toBe("fix");
  });

  test("for a cache that is filled on first use", () => {
    expect(asking("Boolean open; boolean isOpen() { if (open == null) open = n > 0; return open; }")).toBe("fix");
  });

  test("for the overload that is called", () => {
    const members = "boolean fits(int k) { return k > n; } boolean fits(String s) { return n++ > 0; }";
    const verdicts = ["1", '"a"'].map((value) =>
      verdictOf({ [MAIN]: counting(`item.fits(${value})`), [ITEM]: item(members) }),
    );
    expect(verdicts[0]).toBe("fix");
    expect(verdicts[1]).not.toBe("fix");
  });

  test("and a name with arguments is no accessor", () => {
    expect(verdictOf({ [MAIN]: counting("item.isValid(items)") })).toBe("suggest");
  });
});

test("a checked exception keeps a call out of a lambda", () => {
  const search = main("for (Item item : items) { if (item.fits()) return true; }\nreturn false;");
  const declaring = (clause: string) => ({
    [MAIN]: search,
    [ITEM]: item(`boolean fits() ${clause} { return n > 0; }`),
  });
  expect(verdictOf(declaring(""), "no-manual-search")).toBe("fix");
  expect(["quiet", "report"]).toContain(verdictOf(declaring("throws java.io.IOException"), "no-manual-search"));
});

test("Lombok's accessors have their field's type", () => {
  const files = (annotation: string) => ({
    [MAIN]: counting("item.getPart().fits()"),
    [ITEM]: item("Part part;", `import lombok.Data;\n${annotation} class Item`),
    [`${ROOT}/shop/Part.java`]: item(PURE, "class Part"),
  });
  expect([verdictOf(files("@Data")), verdictOf(files(""))]).toEqual(["fix", "suggest"]);
});

test("a class of the package keeps its name from a wildcard import", () => {
  const root = repositoryOf({
    [MAIN]: main("int[] sizes = {1};\nfor (int size : sizes) { if (size < 0) return true; }\nreturn false;"),
    [`${ROOT}/shop/Arrays.java`]: item("", "class Arrays"),
  });
  expect(lint(root, "no-manual-search")[0]?.fix?.text).toContain("java.util.Arrays.stream(sizes)");
});

test("a helper of a common library guards a list", () => {
  const reading = (guard: string) => ({
    [MAIN]: main(
      `List<Item> all = items.stream().filter(item -> item != null).toList();\n${guard}\nreturn all.get(0);`,
      "import org.apache.commons.collections4.CollectionUtils;",
    ),
  });
  expect(verdictOf(reading(""), "no-unchecked-result")).not.toBe("quiet");
  expect(verdictOf(reading("if (CollectionUtils.isEmpty(all)) return null;"), "no-unchecked-result")).toBe("quiet");
});

test.each<[string, Files]>([
  ["broken", { [ITEM]: item(`${PURE} void (`) }],
  ["huge", { [ITEM]: item(`${PURE} /*${" ".repeat(2 ** 21)}*/`) }],
  ["in Latin-1", { [ITEM]: Buffer.from(item(`${PURE} /* é */`), "latin1") }],
  [
    "its own ancestor",
    { [ITEM]: item("", "class Item extends Base"), [`${ROOT}/shop/Base.java`]: item("", "class Base extends Item") },
  ],
])("a neighbour that is %s is unknown", (_, files) => expect(verdictOf(files)).toBe("suggest"));

describe("a long body of a neighbour", () => {
  const long = (statement: string) =>
    `public boolean fits() { int k = n; ${"k += 1; ".repeat(30)} ${statement} return k > 0; }`;

  test("is read when its effects are asked for", () => {
    expect(verdictOf({ [ITEM]: item(long("")) })).toBe("fix");
    expect(verdictOf({ [ITEM]: item(long("n = k;")) })).not.toBe("fix");
  });

  test("may do anything if it is broken", () => {
    expect(verdictOf({ [ITEM]: item(long("int j = ;")) })).toBe("suggest");
  });

  test("may be a constructor's or a record's", () => {
    const files = (statement: string) => ({
      [MAIN]: counting("new Item(1).fits()"),
      [ITEM]: `package shop; record Item(int n) { static int made; Item(long big) { this(1); ${"big += 1; ".repeat(30)} } Item { ${statement} } ${long("")} }`,
    });
    expect(verdictOf(files(""))).toBe("fix");
    expect(verdictOf(files("made++;"))).not.toBe("fix");
  });
});

test("a changed and a deleted neighbour are noticed", () => {
  const root = repositoryOf({ [MAIN]: counting("item.fits()"), [ITEM]: item(IMPURE) });
  expect(verdictIn(root)).not.toBe("fix");
  writeFileSync(join(root, ITEM), item(PURE));
  expect(verdictIn(root)).toBe("fix");
  rmSync(join(root, ITEM));
  expect(verdictIn(root)).toBe("suggest");
});

test("a build for Java 7 gets no stream", () => {
  const built = (release: string) => ({
    [MAIN]: main("for (Item item : items) { if (item.fits()) return true; }\nreturn false;"),
    [ITEM]: item(PURE),
    "app/pom.xml": `<project><properties><maven.compiler.source>${release}</maven.compiler.source></properties></project>`,
  });
  expect(["1.7", "1.8"].map((release) => verdictOf(built(release), "no-manual-search"))).toEqual(["quiet", "fix"]);
});

test("the element of an annotation has its declared type", () => {
  const files = {
    [MAIN]: main(
      "Tagged rule = null;\nfor (String tag : rule.tags()) { if (tag.isEmpty()) return true; }\nreturn false;",
    ),
    [`${ROOT}/shop/Tagged.java`]: "package shop; @interface Tagged { String[] tags() default {}; }",
  };
  const [found] = lint(repositoryOf(files), "no-manual-search");
  expect((found?.fix ?? found?.suggestions?.[0]?.fix)?.text).toContain("Arrays.stream(rule.tags())");
});

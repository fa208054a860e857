import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Linter } from "eslint";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { definitions } from "../rules/index.ts";
import java from "../src/java.ts";
import { waking } from "../src/plugin.ts";
import { parseCases } from "./harness/case-file.ts";

const paths = globSync("rules/*/*.md", { cwd: import.meta.dirname });

test.each(paths)("the code of each finding in %s wakes its rule by itself", (path) => {
  const rule = basename(dirname(path));
  const cases = parseCases(readFileSync(join(import.meta.dirname, path), "utf8"), rule);
  const asleep = cases.filter(({ language, verdict, untypedVerdict = verdict, body, members = "", imports = "" }) => {
    const awake = waking[language === "java" ? "java" : "script"].rulesWokenBy(
      [imports.replace(/import (?!static).*/g, ""), body, members].join("\n"),
    );
    return untypedVerdict !== "quiet" && !awake.has(definitions[rule]);
  });
  expect(asleep.map(({ heading }) => heading)).toEqual([]);
});

const lint = (text: string) => new Linter().verify(text, java.configs.strict, "A.java");

test("a file that wakes no rule is not parsed", () => {
  expect(lint("/** Waits for a while. */ class A { int x = ; }")).toEqual([]);
  expect(lint("class A { void f() { for (;;) { int x = ; } } }")).toMatchObject([{ fatal: true }]);
});

test.each([
  "for /* each */ (String name : names) if (name.isEmpty()) return true;",
  "for\n(String name : names) if (name.isEmpty()) return true;",
  "return names.stream().filter(name -> name.isEmpty()).\\u0063ount() > 0;",
])("%s is found", (code) => {
  expect(
    lint(
      `class A { boolean f(java.util.List<String> names) { ${code} ${code.startsWith("for") ? "return false;" : ""} } }`,
    ),
  ).toHaveLength(1);
});

describe("a long body without a word that wakes a rule", () => {
  const withBody = (statement: string) => `import java.util.*;
class A {
  private boolean f(List<String> names) { return names.stream().filter(name -> fits(name)).count() > 0; }
  private int total;
  private boolean fits(String name) { return name.isEmpty(); }
  private boolean costs(String name) { int k = 0; ${"k += 1; ".repeat(30)}
    ${statement} return k > 0; }
}`;
  const asking = (statement: string) => withBody(statement).replace("-> fits(", "-> costs(");

  test("is not parsed while no rule looks into it", () => {
    expect(lint(withBody("int j = ;"))).toMatchObject([{ ruleId: "streamwise/prefer-short-circuit" }]);
  });

  test("is read when its effects are asked for", () => {
    const read = (statement: string) => lint(asking(statement)).map(({ fix }) => !!fix);
    expect(read("")).toEqual([true]);
    expect(read("total = k;")).not.toEqual([true]);
  });

  test("then has its error reported, once", () => {
    expect(lint(asking("int j = ;"))).toMatchObject([{ message: expect.stringMatching(/^Parsing error: /), line: 7 }]);
  });
});

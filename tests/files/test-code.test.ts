import { Linter } from "eslint";
import { expect, test } from "vitest";
import streamwise from "../../src/index.ts";
import java from "../../src/java.ts";

const WASTE = {
  js: "export const any = (ys) => [...ys].filter((y) => y > 1).length > 0;",
  java: "class A { boolean f(java.util.List<String> xs) { return xs.stream().filter(x -> x.isEmpty()).count() > 0; } }",
};

function rulesIn(path: string, text = path.endsWith(".java") ? WASTE.java : WASTE.js): unknown[] {
  const linter = new Linter({ cwd: "/home/test/project" });
  return linter.verify(text, [streamwise.configs.strict, java.configs.strict], path).map(({ ruleId }) => ruleId);
}

test.each([
  "a.test.js",
  "src/a.e2e-spec.js",
  "test/helper.js",
  "a/__tests__/b.js",
  "src/test/java/A.java",
  "m/src/integrationTest/java/A.java",
])("waste is no finding in %s", (path) => expect(rulesIn(path)).toEqual([]));

test.each(["a.js", "latest/contest.js", "src/main/java/shop/test/A.java"])("%s is no test", (path) =>
  expect(rulesIn(path)).toEqual(["streamwise/prefer-short-circuit"]),
);

test("a defect is one in a test too", () => {
  const text = "class A { void f(java.util.List<String> xs) { xs.stream().map(x -> xs.add(x)); } }";
  expect(rulesIn("src/test/java/A.java", text)).toContain("streamwise/no-pipeline-side-effects");
});

test.each([
  ["walk", []],
  ["list", ["streamwise/no-unclosed-stream"]],
])("`Files.%s()` that a test leaves open gets %j", (method, rules) => {
  const text = `import java.nio.file.*; class A { long f(Path p) throws Exception { return Files.${method}(p).count(); } }`;
  expect(rulesIn("src/test/java/A.java", text)).toEqual(rules);
});

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Linter } from "eslint";
import { afterAll, describe, expect, test } from "vitest";
import script from "../../src/index.ts";

const cwd = mkdtempSync(join(tmpdir(), "foreign-"));
writeFileSync(join(cwd, "package.json"), '{ "name": "shop" }');
for (const name of ["libs/kit/LICENSE", "libs/cart/LICENSE", "libs/cart/package.json", "enterprise/LICENSE"]) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), "{}");
}
afterAll(() => rmSync(cwd, { recursive: true }));

function lint(text: string, name = "a.js", streamwise = {}): Linter.LintMessage[] {
  const config = [script.configs.strict, { settings: { streamwise } }] as Linter.Config[];
  return new Linter({ cwd }).verify(text, config, join(cwd, name));
}

const COUNT = "function f(xs) { return xs.filter(function (x) { return x.ok; }).length > 0; }\n";
const UMD = `(function (make) { if (typeof define === "function" && define.amd) define(make); })(function () {\n${COUNT}});`;

describe("a copy of a library", () => {
  test.each([
    ["a.js", `/*! Chart Kit v1.2.3 */\n${COUNT}`],
    ["a.js", `/*\n  Chart Kit 1.2.3\n  Copyright Someone\n*/\n${COUNT}`],
    ["a.js", UMD],
    ["a.js", `function __webpack_require__(id) {}\n${COUNT}`],
    ["a.js", COUNT + "ok = !0;\n".repeat(10)],
    ["vendor/a.js", COUNT],
    ["src/third_party/kit/a.js", COUNT],
    ["web/externals/kit/a.js", COUNT],
    ["libs/kit/parts/a.js", COUNT],
  ])("is quiet: %s %s", (name, text) => expect(lint(text, name)).toEqual([]));

  test.each([
    ["a.js", `/*! Copyright Shop. Apache License, Version 2.0 */\n${COUNT}`],
    ["a.js", `/**\n * @version 1.2.3\n * @license MIT\n */\n${COUNT}`],
    ["a.js", `/*! Shop v1.2.3 */\n${COUNT}`],
    ["a.js", `/*! Shop Admin v1.2.3 */\nimport b from "./b.js";\n${COUNT}`],
    ["a.js", `const runtime = "function __webpack_require__(id) {}";\n${COUNT}`],
    ["shop.js", UMD],
    ["libs/cart/a.js", COUNT],
    ["libs/prices/a.js", COUNT],
    ["enterprise/lib/a.js", COUNT],
    ["vendor/a.js", COUNT.replaceAll("xs", "vendors")],
  ])("is not the project's own file: %s %s", (name, text) => {
    expect(lint(text, name)).toMatchObject([{ ruleId: "streamwise/prefer-short-circuit" }]);
  });
});

describe("a file that is written in ES5", () => {
  const search =
    "function g(xs) { for (var i = 0; i < xs.length; i++) { if (xs[i].ok) return true; } return false; }\n";
  const long = search + "var total = 1 + 2;\n".repeat(60);

  test("keeps its loops", () => expect(lint(long)).toEqual([]));
  test("keeps its other findings", () => expect(lint(long + COUNT)).toHaveLength(1));
  test("yields to a setting", () => expect(lint(long, "a.js", { target: "es2020" })).toHaveLength(1));
  test.each([search, `${long}const last = 1;`])("is not a short or a mixed one: %#", (text) => {
    expect(lint(text)).toHaveLength(1);
  });
});

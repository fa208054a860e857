import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { beforeEach, describe, expect, test } from "vitest";
import streamwise from "../../src/index.ts";
import { visitScript } from "../../src/script/language/visit.ts";
import { builtInFunction, builtInMethod } from "../../src/script/library/table.ts";
import { libPartOf } from "../../src/script/project/compilation.ts";
import { readSettings } from "../../src/settings.ts";

let root: string;

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "streamwise-project-"));
  mkdirSync(join(root, ".git"));
  return () => rmSync(root, { recursive: true });
});

function write(files: Record<string, unknown>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const isText = typeof content === "string" || Buffer.isBuffer(content);
    writeFileSync(join(root, name), isText ? content : JSON.stringify(content));
  }
}

const MARKERS = ["forEach", "find", "includes", "flatMap", "at", "findLast", "Map.groupBy", "toArray"];

/** What a rule is told of a file. `newest` is the last of `MARKERS` that it may call. */
function factsOf(name = "src/a.ts", { code = "export {};", settings = undefined, ecmaVersion = "latest" } = {}) {
  let facts;
  const create = (context) =>
    visitScript(context, readSettings(settings), (file) => {
      const { target, mayIterate, hasImplicitAny, libraries } = file;
      const callable = MARKERS.filter((marker) => file.mayCall(marker));
      facts = { target, mayIterate, hasImplicitAny, libraries, callable, newest: callable.at(-1) };
    });
  const config = {
    files: ["**/*.{js,ts,vue}"],
    languageOptions: { parser, ecmaVersion },
    plugins: { test: { rules: { probe: { create } } } },
    rules: { "test/probe": "error" },
  };
  expect(new Linter({ cwd: root }).verify(code, config, join(root, name))).toEqual([]);
  return facts;
}

const options = (compilerOptions: object, rest = {}) => ({ compilerOptions, ...rest });
const tsconfig = (compilerOptions: object, rest = {}) => ({ "tsconfig.json": options(compilerOptions, rest) });
const target = (edition: string, rest = {}) => options({ target: edition }, rest);
const manifest = (fields: object) => ({ "package.json": { name: "app", ...fields } });
const node = (range: string) => manifest({ engines: { node: range } });
const utf16 = (value: object) => Buffer.from(`\uFEFF${JSON.stringify(value)}`, "utf16le");

describe("the target", () => {
  // prettier-ignore
  test.each([
    ["nothing", {}, 2023, "findLast"],
    ["target and lib apart", tsconfig({ target: "ES2017", lib: ["ES2022", "DOM"] }), 2017, "at"],
    ["target alone", tsconfig({ target: "es2019" }), 2019, "flatMap"],
    ["a later year", tsconfig({ target: "es2025" }), 2023, "toArray"],
    ["a later year on an older Node", { ...tsconfig({ target: "es2025" }), ...node(">=18") }, 2022, "at"],
    ["esnext", tsconfig({ target: "esnext", lib: ["esnext"] }), 2023, "findLast"],
    ["esnext over a target", tsconfig({ target: "es2017", lib: ["esnext"] }), 2017, "includes"],
    ["esnext on Node 22", { ...tsconfig({ lib: ["esnext"] }), ...node(">=22") }, 2023, "toArray"],
    ["esnext in a browser built by Node 22", { ...tsconfig({ lib: ["esnext", "dom"] }), ...node(">=22") }, 2023, "findLast"],
    ["no target in TypeScript 5", { ...tsconfig({}), ...manifest({ devDependencies: { typescript: "~5.4" } }) }, 2009, "forEach"],
    ["no target in TypeScript 6", { ...tsconfig({}), ...manifest({ devDependencies: { typescript: "^6" } }) }, 2023, "findLast"],
    ["references, in a cycle too", {
      "tsconfig.json": { files: [], references: [{ path: "configs/app.json" }, { path: "tools" }] },
      "configs/app.json": target("es2019", { include: ["../src"], references: [{ path: ".." }] }),
      "tools/tsconfig.json": target("es5"),
    }, 2019, "flatMap"],
    ["a nearer config that leaves the file out", {
      "src/tsconfig.json": target("es5", { exclude: ["a.ts"] }),
      "tsconfig.json": target("es2022"),
    }, 2022, "at"],
    ["a config that may import the file", tsconfig({ target: "es2019" }, { files: ["main.ts"] }), 2019, "flatMap"],
    ["a late config that does not name the file", tsconfig({ target: "es2025" }, { include: ["lib"] }), 2023, "findLast"],
    ["a second build", {
      "tsconfig.json": target("es2022", { extends: "./tsconfig.base" }),
      "tsconfig.base.json": target("es5"),
      "tsconfig.cjs.json": target("es2019", { extends: "./tsconfig.json" }),
    }, 2019, "flatMap"],
    ["several bases, one of them a package", {
      "tsconfig.json": { extends: ["./old.json", "@acme/base"] },
      "src/tsconfig.json": { extends: "../node_modules/@acme/base/tsconfig.json", include: [] },
      "old.json": target("es5"),
      "node_modules/@acme/base/tsconfig.json": target("es2025", { include: ["${configDir}/src"] }),
    }, 2023, "toArray"],
    ["a missing base", tsconfig({ target: "es2019" }, { extends: "./gone.json" }), 2019, "flatMap"],
    ["nothing but a missing base", { "tsconfig.json": { extends: "gone" } }, 2015, "find"],
    ["a config that extends itself", { "tsconfig.json": { extends: "./tsconfig.json" } }, 2015, "find"],
    ["a config cut short", { "tsconfig.json": '{ "compilerOptions": { "target": "es5", ' }, 2009, "forEach"],
    ["values of the wrong type", { "tsconfig.json": { compilerOptions: { lib: 1, target: [] }, extends: 2, references: [null] } }, 2023, "findLast"],
    ["comments and a BOM", { "tsconfig.json": '\uFEFF{ /* ours */ "compilerOptions": { "target": "es2019", }, }' }, 2019, "flatMap"],
    ["UTF-16", { "tsconfig.json": utf16(target("es2019")) }, 2019, "flatMap"],
    ["engines with a BOM", { "package.json": '\uFEFF{ "engines": { "node": "^16.9 || >=18" } }' }, 2022, "at"],
    ["engines without a lower bound", node("*"), 2023, "findLast"],
    ["a broken package.json", { "package.json": "<<<<<<<" }, 2015, "find"],
    ["lower engines further out", { ...node(">= 12"), "src/package.json": { engines: { node: "20" } } }, 2019, "flatMap"],
    ["engines beyond the workspace", { ...node("8"), "src/package.json": { workspaces: [] } }, 2023, "findLast"],
    ["a browserslist key", manifest({ browserslist: ["chrome >= 100", "ios >= 12.2"] }), 2019, "flatMap"],
    ["environments", { ".browserslistrc": "[modern]\nchrome 120\n[legacy] # old\nie 11" }, 2009, "forEach"],
    ["a browser without data", manifest({ browserslist: "firefox 100, op_mini all" }), 2022, "at"],
    ["a query that is none", manifest({ browserslist: "newest please" }), 2015, "find"],
  ])("with %s", (_, files, syntax, newest) => {
    write(files);
    expect(factsOf()).toMatchObject({ target: syntax, newest });
  });

  test("takes parts of a lib one by one", () => {
    write(tsconfig({ lib: ["es5", "es2015.core", "es2022.array"] }));
    expect(factsOf()).toMatchObject({ callable: ["forEach", "find", "at"], mayIterate: false });
  });

  test.each(
    "find values includes flatMap at toSorted toArray new.Set Object.assign Object.fromEntries Map.groupBy".split(" "),
  )("finds %s in the part of the lib that declares it", (name) => {
    const builtIn = builtInMethod(name) ?? builtInFunction(name);
    const path = createRequire(import.meta.url).resolve(`typescript/lib/lib.${libPartOf(builtIn)}.d.ts`);
    expect(readFileSync(path, "utf8")).toMatch(new RegExp(`^ *(?:interface )?${builtIn.name}[<(]`, "m"));
  });

  test.each([
    [tsconfig({ target: "es2019" }), "findLast"],
    [tsconfig({ target: "es2019", allowJs: true }), "flatMap"],
    [tsconfig({ target: "es2019", checkJs: true }), "flatMap"],
    [{ "jsconfig.json": target("es2019") }, "flatMap"],
  ])("of JavaScript under %j ends at %s", (files, newest) => {
    write(files);
    expect(factsOf("src/a.js").newest).toBe(newest);
  });

  test("of a component is that of the config that includes it", () => {
    write(tsconfig({ target: "es2025" }, { include: ["src/**/*.vue"] }));
    expect(factsOf("src/A.vue", { code: '// lang="ts"' }).newest).toBe("toArray");
  });

  test("is limited by ecmaVersion, unless TypeScript compiles the file", () => {
    write(tsconfig({ target: "es2022", allowJs: true }));
    expect(factsOf("a.js", { ecmaVersion: 2016 }).newest).toBe("includes");
    expect(factsOf("a.ts", { ecmaVersion: 2016 }).newest).toBe("at");
  });

  test("never runs a shared Browserslist config", () => {
    write({
      ".browserslistrc": "chrome 120 or extends browserslist-config-acme",
      "node_modules/browserslist-config-acme/index.js": `require("fs").writeFileSync(__dirname + "/../../ran", "");`,
    });
    const cwd = process.cwd();
    process.chdir(root);
    try {
      expect(factsOf().newest).toBe("find");
    } finally {
      process.chdir(cwd);
    }
    expect(existsSync(join(root, "ran"))).toBe(false);
  });

  test("follows a config that is added, changed or deleted", () => {
    expect(factsOf().target).toBe(2023);
    write({ "tsconfig.json": { extends: "./base.json" }, "base.json": target("es2019") });
    expect(factsOf().target).toBe(2019);
    write({ "base.json": target("es5") });
    expect(factsOf().target).toBe(2009);
    rmSync(join(root, "tsconfig.json"));
    expect(factsOf().target).toBe(2023);
  });
});

test("a setting wins over the project", () => {
  write({ ...tsconfig({ target: "es5" }), ...manifest({ dependencies: { "es-toolkit": "^1" } }) });
  const facts = factsOf("a.ts", { settings: { target: "es2025", libraries: [] } });
  expect(facts).toMatchObject({ target: 2025, newest: "toArray", mayIterate: true, libraries: [] });
});

describe("the libraries", () => {
  const lodash = { lodash: "^4.17.0" };

  // prettier-ignore
  test.each([
    ["a dependency", { dependencies: lodash }, "a.js", ["lodash"]],
    ["a peer", { peerDependencies: lodash }, "a.js", ["lodash"]],
    ["an optional peer", { peerDependencies: lodash, peerDependenciesMeta: { lodash: { optional: true } } }, "a.js", []],
    ["a devDependency in shipped code", { devDependencies: lodash }, "src/a.js", []],
    ["a devDependency in a test", { devDependencies: lodash }, "src/a.test.js", ["lodash"]],
    ["a version without minBy", { dependencies: { lodash: "^3.10" } }, "a.js", []],
    ["no types", { dependencies: lodash }, "a.ts", []],
    ["types", { dependencies: lodash, devDependencies: { "@types/lodash": "*" } }, "a.ts", ["lodash"]],
    ["lodash-es in CommonJS", { dependencies: { "lodash-es": "^4" } }, "a.js", []],
    ["lodash-es under a type marker", { dependencies: { "lodash-es": "^4" } }, "esm/a.js", ["lodash-es"]],
    ["a dependency of an outer package", { dependencies: lodash }, "inner/a.js", []],
  ])("with %s", (_, fields, name, expected) => {
    write({ ...manifest(fields), "esm/package.json": { type: "module" }, "inner/package.json": { name: "inner" } });
    expect(factsOf(name).libraries).toEqual(expected);
  });

  test("start with one that the file imports, and a plain script has none", () => {
    write(manifest({ dependencies: { ...lodash, "es-toolkit": "^1" } }));
    expect(factsOf("a.js").libraries).toEqual(["es-toolkit", "lodash"]);
    expect(factsOf("a.js", { code: 'import _ from "lodash";' }).libraries).toEqual(["lodash", "es-toolkit"]);
    expect(factsOf("a.js", { code: "var shared = 1;" }).libraries).toEqual([]);
  });
});

describe("--fix", () => {
  function fixed(compilerOptions: object, code: string): string {
    write(tsconfig(compilerOptions));
    const config = [streamwise.configs.strict, { files: ["**/*.ts"], languageOptions: { parser } }].flat();
    return new Linter({ cwd: root }).verifyAndFix(code, config, join(root, "a.ts")).output;
  }

  const doubling = (type: string, declared = "out: number[]") =>
    `function f(xs: ${type}) {\n  const ${declared} = [];\n  xs.forEach((x) => {\n    out.push(x * 2);\n  });\n  return out;\n}\n`;

  test("spreads a set for ES5 only with downlevelIteration", () => {
    const es5 = { target: "es5", lib: ["es2020"] };
    expect(fixed(es5, doubling("Set<number>"))).toBe(doubling("Set<number>"));
    expect(fixed({ ...es5, downlevelIteration: true }, doubling("Set<number>"))).toContain("[...xs].map(");
    expect(fixed(es5, doubling("number[]"))).toContain("xs.map(");
  });

  test.each([
    [{ strict: false }, true],
    [{ strict: true, noImplicitAny: false }, true],
    [{ strict: true }, false],
    [{ noImplicitAny: true }, false],
  ])("under %j keeps an implicit any: %s", (strictness, isKept) => {
    expect(fixed(strictness, doubling("number[]", "out"))).toContain(
      isKept ? "out: any[] = xs.map(" : "return xs.map(",
    );
    const search = `function f(xs: number[]) {\n  let hit;\n  for (const x of xs) {\n    if (x > 1) {\n      hit = x;\n      break;\n    }\n  }\n  show(hit);\n}\n`;
    expect(fixed(strictness, search)).toContain(isKept ? "let hit;\n  hit = xs.find(" : "const hit = xs.find(");
  });
});

import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { Folder } from "./support/folder.ts";
import { JAVASCRIPT, REVERSE, TYPESCRIPT } from "./support/samples.ts";

const empty = (...names: string[]): Record<string, string> => Object.fromEntries(names.map((name) => [name, ""]));

test("build output and minified files are skipped, and packages and modules with such names are not", async () => {
  const kept = ["build/src/Module.java", "src/main/java/build/Step.java", "web/.storybook/main.js", "web/src/out/a.js"];
  const folder = new Folder({
    ...empty("pom.xml", "build/pom.xml", "web/package.json", "notes.md", ...kept),
    ...empty("target/A.java", "lib/generated-sources/A.java", "web/dist/a.js", "web/.next/a.js"),
    ...empty("web/node_modules/a/a.js", "web/vendor.min.js"),
    "web/packed.js": "function a(b){return b+1};".repeat(100),
    "web/image.js": `export default "${"QUJD".repeat(1000)}";\n`,
  });
  expect(await folder.linted()).toEqual([...kept, "web/image.js"].sort());
});

test("the files that are linted are those that git does not ignore", async () => {
  const folder = new Folder({
    ".gitignore": "\uFEFF*.gen.js\r\n/top.js\r\ncache/\r\nUPPER.js\r\n\\#odd.js\r\n",
    "a/.gitignore": "!keep.gen.js\n!cache/\nlocal/*\n!local/kept.js\n",
    ".git/info/exclude": "mine.js\n",
    ...empty("top.js", "upper.js", "#odd.js", "mine.js", "x.gen.js", "cache/a.js", "b/cache/a.js", ".../a.js"),
    ...empty("a/top.js", "a/keep.gen.js", "a/x.gen.js", "a/cache/a.js", "a/cache/x.gen.js", "a/mine.js"),
    ...empty("a/local/kept.js", "a/local/lost.js"),
  });
  await folder.git(["init"]);
  for (const cwd of [".", "a"]) {
    const { stdout } = await folder.git(["ls-files", "-z", "--full-name", "-o", "--exclude-standard", "*.js"], { cwd });
    expect(stdout).toContain("a/cache/a.js");
    expect(await folder.linted([], cwd)).toEqual(stdout.split("\0").slice(0, -1).sort());
  }
});

test("what is named is linted, though it is ignored, and once", async () => {
  const folder = new Folder({
    ".gitignore": "old*\n*.gen.js\n",
    ...empty("old[1]/a.js", "old[1]/a.gen.js", "a.min.js", "node_modules/a/a.js", "-dash.js", "[id].js", "i.js"),
    ...empty("lib/a.js", "lib/deep/a.jsx", "lib/b.gen.js", "lib/c.cjs"),
  });
  const named = ["a.min.js", "node_modules/a/a.js", "-dash.js", "[id].js"];
  const linted = await folder.linted(["--", ...named, "old[1]", "lib/**/*.{js,jsx}", "./lib/../lib/a.js"]);
  expect(linted).toEqual([...named, "old[1]/a.js", "lib/a.js", "lib/deep/a.jsx"].sort());
});

test("a symbolic link is followed only where it is named", async () => {
  const folder = new Folder(empty("app/a.js", "elsewhere/b.js"));
  symlinkSync("../elsewhere", folder.path("app/linked"));
  symlinkSync("../elsewhere/b.js", folder.path("app/b.js"));
  symlinkSync(".", folder.path("app/loop"));
  symlinkSync("gone", folder.path("app/broken.js"));
  expect(await folder.linted([], "app")).toEqual(["app/a.js"]);
  expect(await folder.linted(["linked", "b.js"], "app")).toEqual(["elsewhere/b.js"]);
});

test("a folder outside the current one is linted under its own .gitignore", async () => {
  const folder = new Folder({
    ...empty("here/a.js", "there/b.js"),
    "there/.gitignore": "b.js",
    "there/a.js": JAVASCRIPT.text,
  });
  expect(await folder.findings([".", "../there"], "here")).toEqual({
    "here/a.js": [],
    "there/a.js": [`error ${REVERSE}`],
  });
});

test("each kind of script is parsed with no config", async () => {
  const finding = "[1, 2].sort(() => -1)";
  const files = {
    "view.js": `export const view = <p>{${finding}}</p>;`,
    "view.tsx": `export const view = <p>{${finding} as number[]}</p>;`,
    "cast.ts": `export const cast = <number[]>${finding};`,
    "sloppy.js": `var package = 010;\nif (package) return;\nmodule.exports = ${finding};`,
    "old.cjs": `module.exports = ${finding};`,
    "decorated.mjs": `@sealed export class A { list = ${finding}; }`,
    "module.mts": TYPESCRIPT.text,
  };
  const expected = Object.fromEntries(Object.keys(files).map((name) => [name, [`error ${REVERSE}`]]));
  expect(await new Folder(files).findings()).toEqual(expected);
});

test("a file that cannot be parsed, or that makes ESLint throw, costs no other its findings", async () => {
  const folder = new Folder({
    "broken.js": "for (let = = ;",
    "deep.js": `export const a = b${".c".repeat(50_000)}.sort();`,
    "good.js": JAVASCRIPT.text,
  });
  expect(await folder.findings(["broken.js", "deep.js", "good.js"])).toEqual({
    "broken.js": [expect.stringContaining("error Parsing error")],
    "deep.js": [expect.stringContaining("call stack")],
    "good.js": [`error ${REVERSE}`],
  });
});

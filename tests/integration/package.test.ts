import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { publint } from "publint";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { sectionsOf } from "../harness/case-file.ts";
import { Project, workspace } from "./support/project.ts";
import { succeed } from "./support/run.ts";

const installed = join(workspace.tools, "node_modules/eslint-plugin-streamwise");

test("publint has nothing to say", async () => {
  const { messages } = await publint({ pkgDir: installed, pack: false, strict: true });
  expect(messages).toEqual([]);
});

// The Java entry awaits its parser, so only `import` can load it.
test.each([
  [".", "strict"],
  ["./java", "esm-only"],
  ["./parser", "esm-only"],
])("attw accepts the entry %s under the profile %s", async (entry, profile) => {
  const args = [workspace.tarball, "--entrypoints", entry, "--profile", profile, "--no-definitely-typed"];
  const { status, stdout } = await Project.withTools().tool("@arethetypeswrong/cli/dist/index.js", [
    ...args,
    "--format",
    "ascii",
  ]);
  expect(stdout).toContain("node16 (from ESM): 🟢");
  expect(status, stdout).toBe(0);
});

test("the package has its licence and those of what it bundles, and no sources or tests", () => {
  expect(readFileSync(join(installed, "LICENSE"), "utf8")).toContain("MIT License");
  expect(readFileSync(join(installed, "dist/tree-sitter-java.LICENSE"), "utf8")).toContain("Copyright");
  expect(readFileSync(join(installed, "dist/typescript-parser.LICENSE"), "utf8")).toContain("Apache License");
  expect(readdirSync(join(installed, "tests"))).toEqual(["README.md"]);
  const expected = ["CHANGELOG.md", "LICENSE", "README.md", "dist", "docs", "node_modules", "package.json", "tests"];
  expect(readdirSync(installed).filter((name) => !expected.includes(name))).toEqual([]);
});

test("each link between the package's pages leads to a file and a heading", () => {
  const anchorsOf = (path: string): string[] =>
    sectionsOf(readFileSync(path, "utf8")).map(({ heading }) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const pages = globSync("**/*.md", { cwd: installed, ignore: "node_modules", absolute: true });
  const links = pages.flatMap((page) => {
    const prose = readFileSync(page, "utf8").replace(/^(`{3,}).*\n[^]*?^\1$|`[^`\n]*`/gm, "");
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
      page,
      target: file ? join(dirname(page), file) : page,
      anchor,
    }));
  });
  expect(links).not.toEqual([]);
  const broken = links.filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test("`require` and `import` give the same plugin", async () => {
  const script = `import("eslint-plugin-streamwise").then((module) => {
    console.log(module.default === require("eslint-plugin-streamwise"));
  })`;
  const outcome = await succeed(workspace.nodes[20], ["--input-type=commonjs", "--eval", script], {
    cwd: workspace.tools,
  });
  expect(outcome).toMatchObject({ stdout: "true\n", stderr: "" });
});

test("the root entry loads no other package", async () => {
  const script = `const loaded = [];
    require("node:module").registerHooks({ load: (url, context, next) => (loaded.push(url), next(url, context)) });
    require("eslint-plugin-streamwise");
    console.log(JSON.stringify(loaded));`;
  const { stdout } = await succeed(workspace.nodes[24], ["--input-type=commonjs", "--eval", script], {
    cwd: workspace.tools,
  });
  const packages = (JSON.parse(stdout) as string[]).flatMap((url) => /.*node_modules\/([^/]+)/.exec(url)?.[1] ?? []);
  expect(new Set(packages)).toEqual(new Set(["eslint-plugin-streamwise"]));
});

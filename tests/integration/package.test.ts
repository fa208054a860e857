import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { expect, test } from "vitest";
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

test("the package has its licence and the grammar's, and no sources or tests", () => {
  expect(readFileSync(join(installed, "LICENSE"), "utf8")).toContain("MIT License");
  expect(readFileSync(join(installed, "dist/tree-sitter-java.LICENSE"), "utf8")).toContain("Copyright");
  const expected = ["LICENSE", "README.md", "dist", "docs", "node_modules", "package.json"];
  expect(readdirSync(installed).filter((name) => !expected.includes(name))).toEqual([]);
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

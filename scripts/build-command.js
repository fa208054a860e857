import { chmodSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { writeAtomically } from "./write-atomically.js";

const root = join(import.meta.dirname, "..");
const outdir = join(root, "dist/cli");

/**
 * The command imports the built entries, so that it shares one plugin object with a project's config.
 * @type {import("esbuild").Plugin}
 */
const builtEntries = {
  name: "built-entries",
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:\.\.\/)+(?:index|java|parser|plugin)\.ts$/ }, ({ path }) => ({
      path: `../${basename(path, ".ts")}.js`,
      external: true,
    }));
  },
};

export async function buildCommand() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["src/cli/main.ts", "src/cli/lint/thread-options.ts", "src/cli/output/formatter.ts"],
    entryNames: "[name]",
    outdir,
    bundle: true,
    // A run loads only the libraries that its options need.
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20.19",
    plugins: [builtEntries],
    write: false,
  });
  rmSync(outdir, { recursive: true, force: true });
  for (const { path, contents } of outputFiles) writeAtomically(path, contents);
  chmodSync(join(outdir, "main.js"), 0o755);
}

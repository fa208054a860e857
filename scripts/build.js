import { readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { buildCommand } from "./build-command.js";
import { bundleParser } from "./bundle-parser.js";
import { asCommonJs, declarationsOf } from "./declarations.js";
import { readGrammar } from "./grammar/read.js";
import { HALVES, lazyHalves } from "./lazy-halves.js";
import { writeAtomically } from "./write-atomically.js";

const ENTRIES = ["index", "java", "parser"];
const root = join(import.meta.dirname, "..");
const dist = join(root, "dist");
/** @param {string} entry */
const sourceOf = (entry) => join(root, "src", `${entry}.ts`);

const { outputFiles } = await build({
  absWorkingDir: root,
  // Only the command imports `plugin`.
  entryPoints: [...[...ENTRIES, "plugin"].map((entry) => ({ in: sourceOf(entry), out: entry })), ...HALVES],
  plugins: [lazyHalves],
  outdir: dist,
  chunkNames: "shared-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20.19",
  write: false,
});
for (const { path, contents } of outputFiles) writeAtomically(path, contents);
for (const stale of readdirSync(dist).filter((name) => /^shared.*\.js$/.test(name))) {
  if (!outputFiles.some(({ path }) => basename(path) === stale)) rmSync(join(dist, stale), { force: true });
}

const { wasm, licence } = readGrammar();
writeAtomically(join(dist, "tree-sitter-java.wasm"), wasm);
writeAtomically(join(dist, "tree-sitter-java.LICENSE"), licence);

for (const entry of ENTRIES) writeAtomically(join(dist, `${entry}.d.ts`), declarationsOf(sourceOf(entry)));

// `require` gets the very object that `import` does, so that presets from both can stand in one config.
writeAtomically(join(dist, "index.cjs"), 'module.exports = require("./index.js").default;\n');
writeAtomically(join(dist, "index.d.cts"), asCommonJs(declarationsOf(sourceOf("index"))));

await Promise.all([buildCommand(), bundleParser()]);

import { join } from "node:path";
import { build } from "esbuild";
import { buildCommand } from "./build-command.js";
import { bundleParser } from "./bundle-parser.js";
import { asCommonJs, declarationsOf } from "./declarations.js";
import { readGrammar } from "./grammar/read.js";
import { writeAtomically } from "./write-atomically.js";

const ENTRIES = ["index", "java", "parser"];
const root = join(import.meta.dirname, "..");
const dist = join(root, "dist");
/** @param {string} entry */
const sourceOf = (entry) => join(root, "src", `${entry}.ts`);

const { outputFiles } = await build({
  absWorkingDir: root,
  // Only the command imports the last.
  entryPoints: [...ENTRIES, "plugin"].map(sourceOf),
  outdir: dist,
  // The entries share one chunk. Without a hash in its name, a rebuild leaves no stale file behind.
  chunkNames: "shared",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20.19",
  write: false,
});
for (const { path, contents } of outputFiles) writeAtomically(path, contents);

const { wasm, licence } = readGrammar();
writeAtomically(join(dist, "tree-sitter-java.wasm"), wasm);
writeAtomically(join(dist, "tree-sitter-java.LICENSE"), licence);

for (const entry of ENTRIES) writeAtomically(join(dist, `${entry}.d.ts`), declarationsOf(sourceOf(entry)));

// `require` gets the very object that `import` does, so that presets from both can stand in one config.
writeAtomically(join(dist, "index.cjs"), 'module.exports = require("./index.js").default;\n');
writeAtomically(join(dist, "index.d.cts"), asCommonJs(declarationsOf(sourceOf("index"))));

await Promise.all([buildCommand(), bundleParser()]);

import { chmodSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { writeAtomically } from "./write-atomically.js";

const root = join(import.meta.dirname, "..");
const outdir = join(root, "dist/cli");

/** @type {import("esbuild").BuildOptions} */
const COMMON = { absWorkingDir: root, bundle: true, platform: "node", target: "node20.19" };

/**
 * The command imports the built entries, so that it shares one plugin object with a project's config.
 * @type {import("esbuild").Plugin}
 */
const builtEntries = {
  name: "built-entries",
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:\.\.\/)+(?:index|java)\.ts$/ }, ({ path }) => ({
      path: `../${basename(path, ".ts")}.js`,
      external: true,
    }));
  },
};

export async function buildCommand() {
  const [command, parser] = await Promise.all([
    build({
      ...COMMON,
      entryPoints: ["src/cli/main.ts", "src/cli/lint/thread-options.ts", "src/cli/output/formatter.ts"],
      entryNames: "[name]",
      outdir,
      splitting: true,
      packages: "external",
      format: "esm",
      plugins: [builtEntries],
      write: false,
    }),
    // As a dependency, the parser would have the user's TypeScript as its peer, and it accepts only a few versions.
    build({
      ...COMMON,
      stdin: { contents: 'export { parseForESLint } from "@typescript-eslint/parser";', resolveDir: root },
      outfile: join(outdir, "typescript-parser.cjs"),
      external: ["eslint"],
      format: "cjs",
      minify: true,
      legalComments: "none",
      metafile: true,
      write: false,
    }),
  ]);
  rmSync(outdir, { recursive: true, force: true });
  for (const { path, contents } of [...command.outputFiles, ...parser.outputFiles]) writeAtomically(path, contents);
  writeAtomically(join(outdir, "typescript-parser.LICENSE"), licencesOf(Object.keys(parser.metafile.inputs)));
  chmodSync(join(outdir, "main.js"), 0o755);
}

/** @param {string[]} inputs the files that went into a bundle */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((input) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (/** @type {string} */ name) => readFileSync(join(root, folder, name), "utf8");
    const { name, version } = JSON.parse(read("package.json"));
    const files = readdirSync(join(root, folder)).filter((file) => /^(?:licen[cs]e|(?:thirdparty)?notice)/i.test(file));
    if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
    return `===== ${name} ${version} =====\n\n${files.map(read).join("\n")}`;
  });
  return notices.join("\n\n");
}

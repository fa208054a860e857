import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { writeAtomically } from "./write-atomically.js";

const root = join(import.meta.dirname, "..");

/** As a dependency, typescript-eslint's parser would have the user's TypeScript as its peer, and it accepts few versions. */
export async function bundleParser() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    stdin: { contents: 'export { parseForESLint } from "@typescript-eslint/parser";', resolveDir: root },
    outfile: "dist/typescript-parser.cjs",
    bundle: true,
    external: ["eslint"],
    format: "cjs",
    platform: "node",
    target: "node20.19",
    minify: true,
    legalComments: "none",
    banner: { js: "// The licences of this bundle are in typescript-parser.LICENSE." },
    metafile: true,
    write: false,
  });
  for (const { path, contents } of outputFiles) writeAtomically(path, contents);
  writeAtomically(join(root, "dist/typescript-parser.LICENSE"), licencesOf(Object.keys(metafile.inputs)));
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

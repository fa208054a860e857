/**
 * Keeps each language's code out of the root entry. A definition, like `createRule`, imports its halves as `java` and
 * `script`. The build gives it stand-ins, which load all halves of their language at the first call.
 */

import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";

const root = join(import.meta.dirname, "..");

/** The entries that hold the real halves. */
export const HALVES = ["java", "script"].map((language) => ({ in: `halves:${language}`, out: `${language}-halves` }));

const LOADER = `import { createRequire } from "node:module";
const loaded = {};
export const halvesOf = (language) => (loaded[language] ??= createRequire(import.meta.url)(\`./\${language}-halves.js\`));`;

/** @type {import("esbuild").Plugin} */
export const lazyHalves = {
  name: "lazy-halves",
  setup(bundler) {
    bundler.onResolve({ filter: /^halves:/ }, ({ path }) => ({ path: path.slice(7), namespace: "halves" }));
    bundler.onLoad({ filter: /./, namespace: "halves" }, ({ path }) => ({
      contents: path === "loader" ? LOADER : entryOf(path),
      resolveDir: root,
    }));

    bundler.onResolve({ filter: /^\.\/(?:java|script)(?:\/index)?\.ts$/ }, ({ path, importer }) => {
      if (!/[\\/](?:rules[\\/][\w-]+[\\/]index|create-rule)\.ts$/.test(importer)) return undefined;
      return { path: `${basename(dirname(importer))} ${path.split(/[./]/)[2]}`, namespace: "stand-in" };
    });
    bundler.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => {
      const [owner, language] = path.split(" ");
      return {
        contents: `import { halvesOf } from "halves:loader";
          export const ${language} = (...args) => halvesOf("${language}")["${owner}"](...args);`,
      };
    });
  },
};

/**
 * Exports each half under the name of its folder.
 * @param {string} language
 */
function entryOf(language) {
  return globSync([`rules/*/${language}{,/index}.ts`, `src/rule/${language}.ts`], { cwd: root })
    .sort()
    .map((path) => `export { ${language} as "${path.split("/")[1]}" } from "./${path}";`)
    .join("\n");
}

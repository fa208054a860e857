import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const NEVER_SOURCE = new Set([
  ...[".git", ".hg", ".svn", ".cache", ".gradle", ".venv"],
  ...["node_modules", "bower_components", "jspm_packages", ".yarn", ".pnpm-store"],
  ...[".angular", ".astro", ".docusaurus", ".next", ".nuxt", ".output", ".parcel-cache", ".svelte-kit", ".turbo"],
  ...["generated-sources", "generated-test-sources", "storybook-static"],
]);

const OUTPUT = new Set(["build", "coverage", "dist", "out", "target"]);
const JAVA_BUILDS = ["pom.xml", "build.gradle", "build.gradle.kts", "build.xml"];
const SIGNS_OF_A_PROJECT = new Set([
  ...JAVA_BUILDS,
  ...["settings.gradle", "settings.gradle.kts", "package.json", "src", ".git"],
]);

/** A folder called `build` is output only at the top of a project. Further down it is a package, and it may be a module. */
export function isBuildOutput(folder: string, siblings: readonly string[]): boolean {
  const name = basename(folder);
  if (NEVER_SOURCE.has(name)) return true;
  if (!OUTPUT.has(name) || JAVA_BUILDS.some((file) => existsSync(join(folder, file)))) return false;
  return siblings.some((sibling) => SIGNS_OF_A_PROJECT.has(sibling));
}

const LONG_LINE = 500;

/** By its name, or because most of it is long lines of code. A long string, such as an image, has few brackets. */
export function isMinified(path: string): boolean {
  if (!/\.[cm]?js$/.test(path)) return false;
  if (/[.-]min\.\w+$|^\.pnp\./.test(basename(path))) return true;
  const text = readFileSync(path, "latin1");
  const dense = text
    .split(/[\r\n]/)
    .filter((line) => line.length > LONG_LINE && line.split(/[;({]/).length > line.length / 100);
  return dense.reduce((sum, line) => sum + line.length, 0) > text.length / 2;
}

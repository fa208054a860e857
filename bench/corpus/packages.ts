import { realpathSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { listFiles } from "../../src/cli/files/list.ts";

export interface Package {
  readonly name: string;
  readonly version: string;
  /** An npm package, a Debian source package, or the `src.zip` in a Debian binary package. */
  readonly from: "npm" | "debian-source" | "debian-zip";
  /** The folders, or the globs, that hold code which people wrote. */
  readonly sources: readonly string[];
}

export const ROOT = join(import.meta.dirname, "..", "..");
export const CORPUS = join(ROOT, ".corpus");

export const PACKAGES: readonly Package[] = [
  npm("@apollo/server", "5.5.4", "src"),
  npm("@tldraw/editor", "5.6.2", "src"),
  npm("effect", "3.22.6", "src"),
  npm("eslint", "10.17.0", "lib"),
  npm("ghost", "6.65.0", "core/server", "core/frontend/{helpers,meta,services,utils,web}"),
  npm("lighthouse", "13.8.0", "cli", "core", "report/renderer", "shared"),
  npm("matrix-js-sdk", "43.0.0", "src"),
  npm("mobx", "7.1.8", "src"),
  npm("mongodb", "7.10.1", "src"),
  npm("npm", "12.2.3", "lib", "node_modules/@npmcli/*/lib"),
  npm("pm2", "7.0.4", "lib"),
  npm("rxjs", "7.8.2", "src"),
  npm("svelte", "5.61.1", "src"),
  npm("three", "0.187.0", "src", "examples/jsm/!(libs)"),
  npm("tldraw", "5.6.2", "src"),
  npm("typescript", "5.9.3", "lib/typescript.js"),
  npm("webpack", "5.114.1", "lib"),
  // Debian keeps only the newest security update of the JDK, so its major version is all that can be pinned.
  { name: "openjdk-17-source", version: "17", from: "debian-zip", sources: ["."] },
  debian("checkstyle", "8.36.1-1"),
  debian("error-prone-java", "2.18.0-1"),
  debian("josm", "0.0.svn18646+dfsg-1"),
  debian("junit5", "5.9.2-1"),
  debian("maven", "3.8.7-1"),
  debian("zookeeper", "3.8.0-11+deb12u2"),
];

/** Files to lint, relative to their folder and in a fixed order. */
export interface Sources {
  readonly folder: string;
  readonly files: readonly string[];
}

export function sourcesOfPackage(entry: Package): Sources {
  return { folder: folderOf(entry), files: filesOf(entry) };
}

/** A project of the user's own: the files that the command would lint. They stay beside their build files. */
export function sourcesIn(given: string): Sources {
  const folder = realpathSync(resolve(process.env.INIT_CWD ?? ".", given));
  const found = listFiles([folder], {
    hasComponents: false,
    onUnreadable: (path) => console.error(`Cannot read ${path}`),
  });
  return { folder, files: found.map(({ path }) => relative(folder, path)).filter((file) => !file.endsWith(".d.ts")) };
}

export function languageOf({ from }: Package): "script" | "java" {
  return from === "npm" ? "script" : "java";
}

export function folderOf({ name }: Package): string {
  return join(CORPUS, name.replace("@", "").replace("/", "-"));
}

/** The package's source files, relative to its folder and in a fixed order. */
export function filesOf(entry: Package): string[] {
  const ending = languageOf(entry) === "java" ? "java" : "{js,mjs,cjs,ts,tsx}";
  const patterns = entry.sources.map((source) => (source.endsWith(".js") ? source : `${source}/**/*.${ending}`));
  // The last three hold templates, and programs that are wrong on purpose.
  const ignore = ["**/*.d.ts", "**/*.min.js", "**/java-filtered/**", "**/testdata/**", "**/src/*/resources*/**/*.java"];
  return globSync(patterns, { cwd: folderOf(entry), ignore }).sort();
}

function npm(name: string, version: string, ...sources: string[]): Package {
  return { name, version, from: "npm", sources };
}

function debian(name: string, version: string): Package {
  return { name, version, from: "debian-source", sources: ["."] };
}

import { join } from "node:path";
import { FileCache, foldersAbove } from "#files";
import { cachedPerKey, importsOf, type JavaFile, packageOf } from "#java/syntax";
import type { LibraryName } from "../../settings.ts";
import { GUAVA_BEFORE_STREAMS } from "./build-facts.ts";
import { buildFactsOf } from "./build-files.ts";
import { entriesIn, sourceSetOf } from "./build-layout.ts";

/** Flogger, Truth and Jimfs are under `com.google.common` too, and `ListenableFuture` also ships alone. */
const GUAVA_IMPORT =
  /^com\.google\.common\.(?:annotations|base|cache|collect|escape|eventbus|graph|hash|html|io|math|net|primitives|reflect|xml|util\.concurrent(?!\.(?:ListenableFuture$|internal\.)))\./;

/** The libraries that the file's build and its imports show a rewrite may call. */
export const shownLibraries = cachedPerKey((file, path: string | undefined): readonly LibraryName[] => [
  ...(hasGuava(file, path) ? (["guava"] as const) : []),
  ...(importsOf(file).some(({ name }) => name.startsWith("org.apache.commons.collections4."))
    ? (["commons-collections4"] as const)
    : []),
]);

function hasGuava(file: JavaFile, path: string | undefined): boolean {
  const { declaresGuava, guavaVersion = Infinity } = buildFactsOf(file, path);
  if (guavaVersion <= GUAVA_BEFORE_STREAMS) return false;
  if (importsOf(file).some(({ name }) => GUAVA_IMPORT.test(name))) return true;
  return !!declaresGuava && path !== undefined && moduleReadsGuava(path, packageOf(file));
}

/** With `requires static`, the module may run without it. */
const requiresGuava = new FileCache((text) =>
  /\brequires\s+(?:transitive\s+)?com\.google\.common\s*;/.test(text.replace(/\/\/.*|\/\*[^]*?\*\//g, " ")),
);

/** A library for Java 8 keeps its descriptor beside the sources, as in `src/main/java9`. */
function moduleReadsGuava(path: string, packageName: string): boolean {
  const roots = [...foldersAbove(path)].slice(0, packageName === "" ? 1 : packageName.split(".").length + 1);
  const set = sourceSetOf(path);
  const setFolder = set && join(set.module, "src", set.name);
  const siblings = setFolder ? entriesIn(setFolder).map(({ name }) => join(setFolder, name)) : [];
  return [...roots, ...siblings].every((folder) => requiresGuava.get(join(folder, "module-info.java")) ?? true);
}

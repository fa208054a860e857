/** Where on disk the classes of a project are. */

import { existsSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { FileCache, foldersAbove } from "#files";
import { entriesIn } from "./build-layout.ts";

const BUILD_FILES = [
  "pom.xml",
  "build.gradle",
  "build.gradle.kts",
  "settings.gradle",
  "settings.gradle.kts",
  "build.xml",
];
const NO_MODULE = /^\.|^(?:node_modules|target|build|out|bin|dist)$/;
const MOST_FOLDERS = 5000;
const LAYOUT_LIFETIME_MS = 5000;

/** The folder that the file's package is counted from, if its path spells the package. */
export function sourceRootOf(path: string, packageName: string): string | undefined {
  const folders = packageName ? sep + packageName.replaceAll(".", sep) : "";
  const folder = dirname(path);
  return folder.endsWith(folders) ? folder.slice(0, folder.length - folders.length) : undefined;
}

/**
 * The folders of a package that code in a source root may see, in groups, the nearest first: its own, those of its
 * module, and those of the other modules. Main code sees no tests.
 */
export function packageFoldersOf(root: string, packageName: string): string[][] {
  const parts = packageName.split(".");
  const elsewhere = recent(`${root} ${packageName}`, () =>
    recent(root, () => otherRootsOf(root)).map((group) =>
      group.map((other) => join(other, ...parts)).filter(existsSync),
    ),
  );
  return [[join(root, ...parts)], ...elsewhere];
}

function otherRootsOf(root: string): string[][] {
  const above = [...foldersAbove(join(root, "any"))];
  const top = above.findLast((folder) => BUILD_FILES.some((name) => existsSync(join(folder, name))));
  const module = basename(dirname(dirname(root))) === "src" ? dirname(dirname(root)) : undefined;
  const isSeen = (other: string): boolean => other !== root && (isTestRoot(root) || !isTestRoot(other));
  const own = module ? rootsInSrc(module) : [];
  const others = top ? recent(`in ${top}`, () => [rootsBelow(top)])[0]! : siblingModulesOf(root);
  return [own, others.filter((other) => !own.includes(other))].map((group) => group.filter(isSeen));
}

function isTestRoot(root: string): boolean {
  return basename(dirname(dirname(root))) === "src" && basename(dirname(root)) !== "main";
}

/** `src/main/java` and its kin, or else `src` itself. */
function rootsInSrc(src: string): string[] {
  const roots = foldersIn(src)
    .map((set) => join(set, "java"))
    .filter(existsSync);
  return roots.length > 0 ? roots : [src];
}

function rootsBelow(top: string): string[] {
  const folders = [top];
  for (let index = 0; index < folders.length && folders.length < MOST_FOLDERS; index++) {
    const folder = folders[index]!;
    if (basename(folder) !== "src")
      folders.push(...foldersIn(folder).filter((inner) => !NO_MODULE.test(basename(inner))));
  }
  return folders.filter((folder) => basename(folder) === "src").flatMap(rootsInSrc);
}

/** A project without a build file may keep one folder for each Java module, as `--module-source-path` takes them. */
function siblingModulesOf(root: string): string[] {
  const isModule = (folder: string): boolean => existsSync(join(folder, "module-info.java"));
  return isModule(root) ? foldersIn(dirname(root)).filter(isModule) : [];
}

/** The files of a folder that seem to declare a top-level class which they are not named for. */
export function secondaryFilesOf(folder: string, className: string): string[] {
  const declared = recent(`of ${folder}`, () =>
    entriesIn(folder).flatMap(({ name }) => {
      const classes = name.endsWith(".java") ? topLevelNames.get(join(folder, name)) : undefined;
      return (classes ?? []).filter((other) => `${other}.java` !== name).map((other) => [other, join(folder, name)]);
    }),
  );
  return declared.flatMap(([name, path]) => (name === className ? [path!] : []));
}

const NOT_PUBLIC =
  /^(?:(?:abstract|final|(?:non-)?sealed|strictfp)\s+)*(?:class|interface|enum|record)\s+([\p{L}\d_$]+)/gmu;

// A part of a string keeps all of it in memory, and a clone does not.
const topLevelNames = new FileCache(
  (text) => structuredClone(Array.from(text.matchAll(NOT_PUBLIC), (match) => match[1]!)),
  2 ** 27,
);

function foldersIn(folder: string): string[] {
  return entriesIn(folder).flatMap((entry) => (entry.isDirectory() ? [join(folder, entry.name)] : []));
}

const layout = { answers: new Map<string, string[][]>(), since: 0 };

/** Searching folders for each linted file would cost more than the lint, so what is found holds for a few seconds. */
function recent(question: string, search: () => string[][]): string[][] {
  if (performance.now() - layout.since > LAYOUT_LIFETIME_MS)
    Object.assign(layout, { answers: new Map(), since: performance.now() });
  const answer = layout.answers.get(question) ?? search();
  layout.answers.set(question, answer);
  return answer;
}

import { accessSync, constants, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import picomatch from "picomatch";
import { complain } from "../output/terminal.ts";
import { isBuildOutput, isMinified } from "./build-output.ts";
import { Gitignore } from "./gitignore.ts";
import { nameFrom, rootOf } from "./roots.ts";

export interface SourceFile {
  /** Absolute, and through no symbolic link. */
  readonly path: string;
  /** The folder in which ESLint runs for it. */
  readonly root: string;
  readonly size: number;
}

interface Search {
  /** Whether Vue and Svelte files count. Only a project's own config has their parsers. */
  readonly hasComponents: boolean;
  readonly onUnreadable: (path: string, error: unknown) => void;
}

/** The one place that decides which files are linted. What the user names is never skipped, but what lies in it may be. */
export function listFiles(paths: readonly string[], { hasComponents, onUnreadable }: Search): SourceFile[] {
  const files = new Map<string, SourceFile>();
  const isSource = (name: string): boolean =>
    /\.(?:java|[cm]?[jt]s|[jt]sx)$/.test(name) || (hasComponents && /\.(?:vue|svelte)$/.test(name));

  function add(path: string, root: string, isNamed: boolean): void {
    try {
      accessSync(path, constants.R_OK);
      if (isNamed || !isMinified(path)) files.set(path, { path, root, size: statSync(path).size });
    } catch (error) {
      onUnreadable(path, error);
    }
  }

  function* walk(folder: string, gitignore: Gitignore): Generator<string> {
    let entries;
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return onUnreadable(folder, error);
    }
    const names = entries.map(({ name }) => name);
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (entry.isFile() && isSource(entry.name) && !gitignore.ignores(path, false)) yield path;
      if (!entry.isDirectory() || isBuildOutput(path, names) || gitignore.ignores(path, true)) continue;
      yield* walk(path, existsSync(join(path, ".git")) ? Gitignore.in(path) : gitignore.enter(path));
    }
  }

  for (const typed of paths) {
    const { path, glob } = resolveTyped(typed);
    const stats = statSync(path);
    if (stats.isDirectory()) {
      const root = rootOf(path);
      const matches = glob ? picomatch(glob, { dot: true }) : undefined;
      for (const found of walk(path, Gitignore.in(path))) {
        if (!matches || matches(nameFrom(path, found))) add(found, root, false);
      }
    } else if (stats.isFile() && isSource(path)) add(path, rootOf(dirname(path)), true);
    else complain(`Skipped ${typed}, which is not a Java, TypeScript or JavaScript file.`);
  }
  return [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** A name that exists is never a glob, as `[id].ts` shows. */
function resolveTyped(typed: string): { path: string; glob?: string } {
  if (existsSync(typed)) return { path: realpathSync(typed) };
  const { isGlob, base, glob } = picomatch.scan(typed.replaceAll(sep, "/"));
  if (isGlob && existsSync(base || ".")) return { path: realpathSync(base), glob };
  throw new Error(`There is no file or folder "${typed}".`);
}

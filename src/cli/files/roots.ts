import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The top of the git work tree that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** The folder in which ESLint must run to reach another, since it lints nothing outside its own. */
export function rootOf(folder: string): string {
  return contains(process.cwd(), folder) ? process.cwd() : (repositoryOf(folder) ?? folder);
}

/** The folder to which patches and CI services relate a path. */
export function topFolder(): string {
  return repositoryOf(process.cwd()) ?? process.cwd();
}

/** A relative path, with slashes on every system. */
export function nameFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

export function nameFromHere(path: string): string {
  return nameFrom(process.cwd(), path) || ".";
}

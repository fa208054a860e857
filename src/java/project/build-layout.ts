import { type Dirent, readdirSync } from "node:fs";
import { relative, resolve, sep } from "node:path";

export interface SourceSet {
  /** The folder that holds `src`. */
  readonly module: string;
  readonly name: string;
}

/** By the layout that both tools expect: `src/main/java`, `src/integrationTest/java`, `src/main/java11`. */
export function sourceSetOf(path: string): SourceSet | undefined {
  const [, module, name] = /^(.*[\\/])src[\\/]([^\\/]+)[\\/]java\d*[\\/]/.exec(path) ?? [];
  return module && name ? { module: resolve(module), name } : undefined;
}

export function isInside(folder: string, path: string): boolean {
  return relative(folder, path).split(sep)[0] !== "..";
}

export function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).toSorted((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

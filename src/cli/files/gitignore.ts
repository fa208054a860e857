import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { nameFrom, repositoryOf, rootOf } from "./roots.ts";

interface Patterns {
  readonly folder: string;
  readonly matcher: Ignore;
}

/** The ignore files that hold in one folder. The innermost comes first, and wins. */
export class Gitignore {
  readonly #files: readonly Patterns[];

  private constructor(files: readonly Patterns[]) {
    this.#files = files;
  }

  /** What holds in a folder, taken as not ignored itself. */
  static in(folder: string, top = repositoryOf(folder) ?? rootOf(folder)): Gitignore {
    if (folder !== top) return Gitignore.in(dirname(folder), top).enter(folder);
    return new Gitignore([...read(top, ".gitignore"), ...read(top, ".git/info/exclude")]);
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, matcher } of this.#files) {
      const { ignored, unignored } = matcher.test(nameFrom(folder, path) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** An outer file may ignore a folder that the user names or an inner file brings back. That must not hide its files. */
  enter(child: string): Gitignore {
    const outer = this.#files.map((file) => {
      const name = `${nameFrom(file.folder, child)}/`;
      if (!file.matcher.ignores(name)) return file;
      const exception = `!/${name.replace(/[\\*?[\]]/g, "\\$&")}`;
      return { ...file, matcher: matcherOf(file.matcher).add(exception) };
    });
    return new Gitignore([...read(child, ".gitignore"), ...outer]);
  }
}

function read(folder: string, name: string): Patterns[] {
  try {
    return [{ folder, matcher: matcherOf(readFileSync(join(folder, name), "utf8")) }];
  } catch {
    return [];
  }
}

function matcherOf(patterns: string | Ignore): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

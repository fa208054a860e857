import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The folders around a path, the nearest first, up to the root of its repository or else of the disk. */
export function* foldersAbove(path: string): Generator<string> {
  for (let inner = path, folder = dirname(path); folder !== inner; inner = folder, folder = dirname(folder)) {
    yield folder;
    if (existsSync(join(folder, ".git"))) return;
  }
}

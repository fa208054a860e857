import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Linter } from "eslint";

interface Entry {
  readonly default: { readonly configs: { readonly strict: Linter.Config } };
}

/** The `strict` preset of one entry of the plugin that is built in a folder. Loads nothing else. */
export async function strictPreset(folder: string, entry: "index.js" | "java.js"): Promise<Linter.Config> {
  return ((await import(pathToFileURL(join(folder, "dist", entry)).href)) as Entry).default.configs.strict;
}

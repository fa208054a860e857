import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Linter } from "eslint";

export type Preset = "recommended" | "strict";

interface Entry {
  readonly default: { readonly configs: Readonly<Record<Preset, Linter.Config>> };
}

/** A preset of one entry of the plugin that is built in a folder. Loads nothing else. */
export async function loadPreset(
  folder: string,
  entry: "index.js" | "java.js",
  preset: Preset = "strict",
): Promise<Linter.Config> {
  return ((await import(pathToFileURL(join(folder, "dist", entry)).href)) as Entry).default.configs[preset];
}

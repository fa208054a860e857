/** What the project's formatter is set to. Its configs are read as text, in any of their languages, and never run. */

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as EditorConfig from "editorconfig";
import { FileCache } from "./file-cache.ts";
import { foldersAbove } from "./folders.ts";

export interface Formatter {
  readonly lineWidth?: number | undefined;
  readonly parenthesizesParameter?: boolean | undefined;
  readonly hasTrailingCommas?: boolean | undefined;
}

interface Config extends Formatter {
  /** It builds on a shared config, so what it leaves out is not known. */
  readonly isPartial: boolean;
}

const SCRIPTS = ["js", "cjs", "mjs", "ts", "cts", "mts"];
const CONFIGS = [
  "package.json",
  ".prettierrc",
  ...["json", "yaml", "yml", "json5", "toml", ...SCRIPTS].map((extension) => `.prettierrc.${extension}`),
  ...SCRIPTS.map((extension) => `prettier.config.${extension}`),
];

const configs = new FileCache<Config>((whole, path) => {
  const own = path.endsWith("package.json") ? (JSON.parse(whole) as { prettier?: unknown }).prettier : whole;
  if (own === undefined) return undefined;
  const [text = ""] = (typeof own === "string" ? own : JSON.stringify(own))
    .replace(/^\s*(?:\/\/|#).*/gm, "")
    .split(/\boverrides\b/);
  const valueOf = (key: string): string | undefined =>
    new RegExp(`\\b${key}["']?\\s*[:=]\\s*["']?(\\w+)`).exec(text)?.[1];
  const [parentheses, commas] = [valueOf("arrowParens"), valueOf("trailingComma")];
  return {
    lineWidth: Number(valueOf("printWidth")) || undefined,
    parenthesizesParameter: parentheses === undefined ? undefined : parentheses === "always",
    hasTrailingCommas: commas === undefined ? undefined : commas === "all",
    isPartial: /\.\.\.|\brequire\(|^import (?!type)|^\s*["']?[@\w][\w@/.-]*["']?\s*$/m.test(text),
  };
});

/** Prettier's settings for a script, over those of `.editorconfig`, over Prettier's defaults. */
export function formatterOfScript(path: string): Formatter {
  const config = [...foldersAbove(path)]
    .flatMap((folder) => CONFIGS.map((name) => join(folder, name)))
    .reduce<Config | undefined>((nearest, file) => nearest ?? configs.get(file), undefined);
  const hasDefaults = config?.isPartial === false;
  return {
    ...config,
    lineWidth: config?.lineWidth ?? editorWidthOf(path) ?? (hasDefaults ? 80 : undefined),
  };
}

export function editorWidthOf(path: string): number | undefined {
  if (![...foldersAbove(path)].some((folder) => existsSync(join(folder, ".editorconfig")))) return undefined;
  try {
    // It compiles WebAssembly as it loads, which most runs can do without.
    const { parseSync } = createRequire(import.meta.url)("editorconfig") as typeof EditorConfig;
    return Number(parseSync(path).max_line_length) || undefined;
  } catch {
    return undefined;
  }
}

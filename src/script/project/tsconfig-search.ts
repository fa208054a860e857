/** Which tsconfigs compile a file. */

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { foldersAbove } from "#files";
import { type Compilation, compilationOf } from "./compilation.ts";
import { load } from "./tools.ts";
import { readTsconfig, type TsconfigFile } from "./tsconfig-file.ts";

export interface Tsconfig extends Compilation {
  /** Whether it names the file. If not, it may still reach the file through an import. */
  readonly isSure: boolean;
}

const MAIN_NAMES = ["tsconfig.json", "jsconfig.json"];

/** All that include the file, from the nearest folder that has any. Failing that, the nearest that could import it. */
export function tsconfigsOf(path: string, isTypeScript: boolean): Tsconfig[] {
  let nearest: TsconfigFile[] = [];
  for (const folder of foldersAbove(path)) {
    const configs = configsIn(folder).filter((config) => isTypeScript || takesJavaScript(config));
    const including = configs.filter((config) => includes(config, path));
    if (including.length > 0) return including.map((config) => ({ ...compilationOf(config), isSure: true }));
    if (nearest.length === 0) nearest = configs.filter((config) => !isEmpty(config));
  }
  return nearest.map((config) => ({ ...compilationOf(config), isSure: false }));
}

/** The folder's main config, further builds such as `tsconfig.cjs.json`, and all that they refer to. */
function configsIn(folder: string): TsconfigFile[] {
  const names = namesIn(folder);
  const main = MAIN_NAMES.filter((name) => names.includes(name)).map((name) => join(folder, name))[0];
  const isBuild = ({ lists, bases }: TsconfigFile): boolean =>
    !!(lists.files ?? lists.include) || bases.some((base) => base === main);
  const others = names.filter((name) => /^tsconfig[.-].+\.json$/.test(name)).map((name) => join(folder, name));
  const roots = [...(main ? [readTsconfig(main)] : []), ...others.map((path) => readTsconfig(path)).filter(isBuild)];
  const configs = new Map(roots.map((config) => [config.path, config]));
  for (const { references } of configs.values()) {
    for (const path of references) if (!configs.has(path)) configs.set(path, readTsconfig(path));
  }
  return [...configs.values()];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function takesJavaScript({ options }: TsconfigFile): boolean {
  return (options.allowJs ?? options.checkJs) === true;
}

/** `{ "files": [], "references": […] }` */
function isEmpty({ lists: { files, include } }: TsconfigFile): boolean {
  return !!(files ?? include) && !files?.length && !include?.length;
}

function includes({ path, lists }: TsconfigFile, file: string): boolean {
  // The matcher knows only the extensions of `tsc`, and the tools for Vue and Svelte add their own.
  const asScript = (entry: string): string => entry.replace(/\.(?:vue|svelte|astro)$/, "$&.ts");
  const entries = Object.entries(lists).map(([key, list]): [string, string[]] => [key, list.map(asScript)]);
  const config = { ...Object.fromEntries(entries), compilerOptions: { allowJs: true } };
  // Left to find this out, the matcher would write a file.
  const isCaseSensitive = process.platform !== "win32" && process.platform !== "darwin";
  return !!load("get-tsconfig").createFilesMatcher({ path, config }, isCaseSensitive)(asScript(file));
}

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { Rule } from "eslint";
import type * as Tsconfig from "get-tsconfig";
import { yearOfEdition } from "../../settings.ts";

/** What every maintained runtime has. Iterator helpers (2025) are used only where the project asks for them. */
const DEFAULT_TARGET = 2023;

const EDITIONS_BY_NODE_VERSION = [
  [20, 2023],
  [17, 2022],
  [15, 2021],
  [14, 2020],
  [11, 2019],
  [8, 2017],
  [6, 2016],
  [4, 2015],
] as const;

/** An editor's process lives long, and must come to see a changed tsconfig. */
const CACHE_MILLISECONDS = 30_000;

const cache = new Map<string, { year: number | undefined; expires: number }>();

/** The edition that a project shows: by its tsconfig, else by `ecmaVersion` and the `engines` of its package.json. */
export function targetOf({ filename, cwd, languageOptions }: Rule.RuleContext, isTypeScript: boolean): number {
  const folder = dirname(resolve(cwd, filename));
  const compiled = isTypeScript ? cached(`tsconfig:${folder}`, () => editionOfTsconfig(folder)) : undefined;
  if (compiled !== undefined) return compiled;
  const { ecmaVersion } = languageOptions;
  const parsed = typeof ecmaVersion === "number" ? Math.max(ecmaVersion, 2009) : Infinity;
  return Math.min(parsed, cached(`engines:${folder}`, () => editionOfEngines(folder)) ?? Infinity, DEFAULT_TARGET);
}

function cached(key: string, read: () => number | undefined): number | undefined {
  const known = cache.get(key);
  if (known && known.expires > Date.now()) return known.year;
  let year: number | undefined;
  try {
    year = read();
  } catch {
    // A file that cannot be read says nothing of the target, and its own tool will report it.
  }
  cache.set(key, { year, expires: Date.now() + CACHE_MILLISECONDS });
  return year;
}

function editionOfTsconfig(folder: string): number | undefined {
  // Loaded on first use: most runs never need it, and it would double the time that importing the plugin takes.
  const { getTsconfig } = createRequire(import.meta.url)("get-tsconfig") as typeof Tsconfig;
  const { lib, target } = getTsconfig(folder)?.config.compilerOptions ?? {};
  const years = (lib ?? (target ? [target] : [])).flatMap((name) => yearOfEdition(name.replace(/\.full$/i, "")) ?? []);
  return years.length > 0 ? Math.max(...years) : undefined;
}

function editionOfEngines(folder: string): number | undefined {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return dirname(folder) === folder ? undefined : editionOfEngines(dirname(folder));
  const { engines } = JSON.parse(readFileSync(path, "utf8")) as { engines?: { node?: string } };
  const majors = (engines?.node ?? "").split("||").flatMap((range) => /^[^<\d]*(\d+)/.exec(range)?.[1] ?? []);
  if (majors.length === 0) return undefined;
  const oldest = Math.min(...majors.map(Number));
  return EDITIONS_BY_NODE_VERSION.find(([version]) => version <= oldest)?.[1] ?? 2009;
}

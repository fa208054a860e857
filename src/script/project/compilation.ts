/** What the options of a tsconfig mean for a rewrite. */

import { basename } from "node:path";
import type { BuiltIn } from "#script/library";
import { yearOfEdition } from "../../settings.ts";
import { CAUTIOUS_EDITION, ES5 } from "./editions.ts";
import { readJson, stringsOf } from "./json.ts";
import { declaredRange, manifestsAbove, oldestVersionIn } from "./manifests.ts";
import { installedJson, type TsconfigFile } from "./tsconfig-file.ts";

/** An edition is `Infinity` where the config names none, or `esnext`. */
export interface Compilation {
  readonly syntax: number;
  /** The edition of which it has every built-in. */
  readonly builtIns: number;
  /** Its `lib`, in lower case, which may add parts of later editions. */
  readonly libs: readonly string[];
  readonly isWhole: boolean;
  /** Whether a spread and `for…of` compile on what is not an array. */
  readonly iterates: boolean;
  readonly noImplicitAny: boolean;
  readonly strictNullChecks: boolean;
  readonly exactOptionalPropertyTypes: boolean;
  readonly noUnusedLocals: boolean;
  readonly noUnusedParameters: boolean;
}

const TARGETS_BY_MODULE: Readonly<Record<string, number>> = {
  node16: 2022,
  node18: 2022,
  node20: 2023,
  nodenext: Infinity,
};

export function compilationOf(config: TsconfigFile): Compilation {
  const { options, isWhole } = config;
  const written = typeof options.target === "string" ? yearOfTarget(options.target) : undefined;
  const syntax = written ?? (isWhole ? impliedTarget(config) : CAUTIOUS_EDITION);
  const libs = stringsOf(options.lib).map((name) => name.toLowerCase().replace(/\.full$/, ""));
  const strict = options.strict ?? (isWhole ? (compilerMajorOf(config) ?? 0) >= 6 : undefined);
  return {
    syntax,
    builtIns: editionOfLibs(libs, syntax),
    libs,
    isWhole,
    iterates: (syntax > ES5 && (isWhole || written !== undefined)) || options.downlevelIteration === true,
    noImplicitAny: (options.noImplicitAny ?? strict) === true,
    strictNullChecks: (options.strictNullChecks ?? strict) !== false,
    exactOptionalPropertyTypes: options.exactOptionalPropertyTypes === true,
    noUnusedLocals: options.noUnusedLocals === true,
    noUnusedParameters: options.noUnusedParameters === true,
  };
}

/** The part of TypeScript's `lib` that declares a built-in, such as `es2019.array`. */
export function libPartOf({ owner, name, since }: BuiltIn): string {
  const subject = (owner === "new" || owner === "" ? name : owner)
    .toLowerCase()
    .replace(/.*(?:set|map)$/, "collection");
  if (since === 2016) return "es2016.array.include";
  if (since !== 2015 || /^(?:collection|promise|reflect)$/.test(subject)) return `es${since}.${subject}`;
  return /^(?:keys|values|entries)$/.test(name) ? "es2015.iterable" : "es2015.core";
}

function yearOfTarget(target: string): number | undefined {
  return /^es3$/i.test(target) ? ES5 : yearOfEdition(target);
}

/** `esnext` only makes every type visible, so `target` is then all that tells of the runtime. */
function editionOfLibs(libs: readonly string[], target: number): number {
  const years = libs.flatMap((name) => yearOfEdition(name) ?? []).filter(Number.isFinite);
  if (libs.includes("esnext")) return Math.max(2015, ...(years.length > 0 ? years : [target]));
  return libs.some((name) => name.startsWith("es")) ? Math.max(ES5, ...years) : target;
}

/** Before TypeScript 6 it was ES5, unless `module` named a version of Node. */
function impliedTarget(config: TsconfigFile): number {
  const isOld = basename(config.path) !== "jsconfig.json" && (compilerMajorOf(config) ?? Infinity) < 6;
  return isOld ? (TARGETS_BY_MODULE[stringsOf(config.options.module).join().toLowerCase()] ?? ES5) : Infinity;
}

function compilerMajorOf({ path }: TsconfigFile): number | undefined {
  const range = declaredRange(manifestsAbove(path), "typescript");
  const declared = oldestVersionIn(range);
  if (declared) return declared.major;
  const installed = installedJson("typescript/package.json", path);
  return oldestVersionIn(installed && readJson(installed)?.fields.version)?.major;
}

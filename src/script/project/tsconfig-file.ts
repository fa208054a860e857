/** One tsconfig with all that it extends. Unlike `get-tsconfig`, this reads UTF-16 and keeps what a broken chain does say. */

import { createRequire } from "node:module";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { type Fields, fieldsOf, readJson, stringsOf, UNREADABLE } from "./json.ts";

const FILE_LISTS = ["files", "include", "exclude"] as const;

export interface TsconfigFile {
  readonly path: string;
  readonly options: Fields;
  /** As absolute paths and patterns. */
  readonly lists: Partial<Record<(typeof FILE_LISTS)[number], string[]>>;
  readonly bases: readonly string[];
  readonly references: readonly string[];
  /** If not, an option that is missing may be set in what could not be read. */
  readonly isWhole: boolean;
}

export function readTsconfig(path: string, heirs: readonly string[] = []): TsconfigFile {
  const { fields, isWhole } = (heirs.includes(path) ? undefined : readJson(path)) ?? UNREADABLE;
  const bases = stringsOf(fields.extends).map((name) => readTsconfig(pathOfBase(name, path), [...heirs, path]));
  const absolute = (entry: string): string =>
    resolve(
      dirname(path),
      entry.replace(/^\$\{configDir\}/, () => dirname(heirs[0] ?? path)),
    );
  const lists = FILE_LISTS.filter((key) => fields[key]).map(
    (key) => [key, stringsOf(fields[key]).map(absolute)] as const,
  );
  return {
    path,
    options: merged([
      basename(path) === "jsconfig.json" ? { allowJs: true } : {},
      ...bases.map((base) => base.options),
      fieldsOf(fields.compilerOptions),
    ]),
    lists: merged([...bases.map((base) => base.lists), Object.fromEntries(lists)]),
    bases: bases.flatMap((base) => [base.path, ...base.bases]),
    references: [fields.references]
      .flat()
      .flatMap((reference) => stringsOf(fieldsOf(reference).path).map(absolute))
      .map((target) => (target.endsWith(".json") ? target : join(target, "tsconfig.json"))),
    isWhole: isWhole && bases.every((base) => base.isWhole),
  };
}

function merged<Part extends object>(parts: readonly Part[]): Part {
  return Object.assign({}, ...parts) as Part;
}

/** For a package that is not installed, a path at which there is nothing. */
function pathOfBase(name: string, heir: string): string {
  if (/^\.\.?[\\/]/.test(name) || isAbsolute(name)) {
    const path = resolve(dirname(heir), name);
    return path.endsWith(".json") || readJson(path)?.isWhole ? path : `${path}.json`;
  }
  const manifest = installedJson(`${name}/package.json`, heir);
  const entry = stringsOf(manifest && readJson(manifest)?.fields.tsconfig)[0] ?? "tsconfig.json";
  const found = [name, `${name}.json`, `${name}/${entry}`].map((request) => installedJson(request, heir)).find(Boolean);
  return found ?? join(heir, "missing");
}

/** Finds a file of a package, and loads nothing. */
export function installedJson(request: string, from: string): string | undefined {
  try {
    const path = createRequire(from).resolve(request);
    return path.endsWith(".json") ? path : undefined;
  } catch {
    return undefined;
  }
}

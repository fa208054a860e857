import { existsSync } from "node:fs";
import { join } from "node:path";
import type { SemVer } from "semver";
import { foldersAbove } from "#files";
import { fieldsOf, type JsonFile, readJson } from "./json.ts";
import { load } from "./tools.ts";

/** A package.json. */
export interface Manifest extends JsonFile {
  readonly folder: string;
}

const WORKSPACE_FILES = ["pnpm-workspace.yaml", "lerna.json", "rush.json"];

/** Those around a file, the nearest first, up to the root of its workspace. */
export function manifestsAbove(path: string): Manifest[] {
  const manifests: Manifest[] = [];
  for (const folder of foldersAbove(path)) {
    const json = readJson(join(folder, "package.json"));
    if (!json) continue;
    manifests.push({ ...json, folder });
    if (json.fields.workspaces || WORKSPACE_FILES.some((name) => existsSync(join(folder, name)))) break;
  }
  return manifests;
}

/** The range in which the nearest of the manifests asks for a package, for use or for development. */
export function declaredRange(manifests: readonly Manifest[], name: string): unknown {
  return manifests
    .map(({ fields }) => fieldsOf(fields.dependencies)[name] ?? fieldsOf(fields.devDependencies)[name])
    .find((range) => range !== undefined);
}

/** None for a range without a lower bound, and for what is no range, such as `latest` or `catalog:`. */
export function oldestVersionIn(range: unknown): SemVer | undefined {
  try {
    const oldest = typeof range === "string" ? load("semver/ranges/min-version.js")(range, { loose: true }) : null;
    return oldest && oldest.version !== "0.0.0" ? oldest : undefined;
  } catch {
    return undefined;
  }
}

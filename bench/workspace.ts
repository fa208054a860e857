import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fetchPackage } from "./corpus/fetch.ts";
import { CORPUS, type Package, PACKAGES } from "./corpus/packages.ts";

export const WORK = join(CORPUS, ".work");

let scratch: string | undefined;
let isKept = false;

/** A path in a folder that belongs to this run, and is removed when it ends. */
export function scratchPath(...parts: string[]): string {
  scratch ??= createScratch();
  return join(scratch, ...parts);
}

export function keepScratch(): string {
  isKept = true;
  return scratchPath();
}

export function writeFile(path: string, text: string | Buffer): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

export function fetched(name: string): Package {
  const entry = PACKAGES.find((candidate) => candidate.name === name);
  if (!entry) throw new Error(`The corpus has no package ${name}.`);
  fetchPackage(entry);
  return entry;
}

function createScratch(): string {
  mkdirSync(WORK, { recursive: true });
  const folder = mkdtempSync(join(WORK, "run-"));
  process.on("exit", () => {
    if (!isKept) rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installWithoutScripts } from "../install-without-scripts.js";

const NAME = "tree-sitter-java-orchard";
const installed = join(import.meta.dirname, "node_modules", NAME);

export function readGrammar() {
  if (!isPinnedVersionInstalled()) installWithoutScripts(import.meta.dirname);
  return {
    wasm: readFileSync(join(installed, "tree-sitter-java_orchard.wasm")),
    licence: readFileSync(join(installed, "LICENSE")),
  };
}

function isPinnedVersionInstalled() {
  return existsSync(installed) && manifestIn(installed).version === manifestIn(import.meta.dirname).dependencies[NAME];
}

/**
 * @param {string} directory
 * @returns {{ version: string, dependencies: Record<string, string> }}
 */
function manifestIn(directory) {
  return JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
}

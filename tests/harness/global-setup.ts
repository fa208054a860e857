import { join } from "node:path";
import { readGrammar } from "../../scripts/grammar/read.js";
import { writeAtomically } from "../../scripts/write-atomically.js";
import { missingJavaTools } from "./java/tools.ts";

export function setup() {
  writeAtomically(join(import.meta.dirname, "../../src/tree-sitter-java.wasm"), readGrammar().wasm);

  const missing = missingJavaTools();
  if (missing && process.env.CI) throw new Error(`CI must compile and run the Java rewrites, but ${missing}.`);
  return () => {
    if (missing) console.warn(`SKIPPED: Java rewrites were parsed, but not compiled or run, because ${missing}.`);
  };
}

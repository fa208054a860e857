import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { installWithoutScripts } from "../../../scripts/install-without-scripts.js";
import { INPUTS } from "../inputs.ts";

/** Runs the versions that need it in one process, which leaves the outcomes of each in `directory`. */
export async function executeScripts(versions, directory) {
  const programs = versions.filter(({ runs }) => runs).map(({ id, text }) => ({ id, code: toCommonJs(text) }));
  if (programs.length === 0) return;
  await writeFile(join(directory, "scripts.json"), JSON.stringify({ programs, inputs: INPUTS }));
  await promisify(execFile)(nodeWithIteratorHelpers(), [join(import.meta.dirname, "run.js"), directory]);
}

function toCommonJs(text) {
  return ts.transpile(text, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 });
}

function nodeWithIteratorHelpers() {
  if ("Iterator" in globalThis) return process.execPath;
  const home = join(import.meta.dirname, "node22");
  const binary = join(home, `node_modules/node-${process.platform}-${process.arch}/bin/node`);
  if (!existsSync(binary)) installWithoutScripts(home);
  if (!existsSync(binary)) throw new Error("On this platform, run the tests with Node 22 or later.");
  return binary;
}

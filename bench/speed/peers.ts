/** Other linters of Java, to time the command against. Neither is a dependency of the package. */

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { run } from "../run.ts";
import { scratchPath, WORK, writeFile } from "../workspace.ts";

export type Command = readonly [program: string, ...args: string[]];

export const THREADS = 2;

const AST_GREP_VERSION = "0.51.3";

const PMD_RULES = [
  "bestpractices.xml/ForLoopCanBeForeach",
  "bestpractices.xml/UseCollectionIsEmpty",
  "errorprone.xml/AvoidBranchingStatementAsLastInLoop",
  "performance.xml/AvoidArrayLoops",
  "performance.xml/UseArraysAsList",
];

export function pmdOn(paths: readonly string[]): Command {
  const version = /PMD 7\.[\d.]+/.exec(spawnSync("pmd", ["--version"], { encoding: "utf8" }).stdout ?? "");
  if (!version) throw new Error("This row needs PMD 7 as `pmd` on the PATH: its own release, or conda-forge's.");
  console.log(version[0]);
  const list = writeFile(scratchPath("pmd-files.txt"), paths.join("\n"));
  const rules = PMD_RULES.map((rule) => `category/java/${rule}`).join(",");
  const options = `--no-cache --no-progress --no-fail-on-violation --no-fail-on-error --threads ${THREADS}`.split(" ");
  return ["pmd", "check", "--file-list", list, "-R", rules, ...options];
}

export function astGrepOn(folders: readonly string[]): Command {
  const home = join(WORK, `ast-grep-${AST_GREP_VERSION}`);
  const program = join(home, "node_modules", ".bin", "ast-grep");
  if (!existsSync(program)) {
    writeFile(join(home, "package.json"), JSON.stringify({ dependencies: { "@ast-grep/cli": AST_GREP_VERSION } }));
    run(home, "npm", "install", "--no-audit", "--no-fund");
  }
  const options = `--lang java --no-ignore vcs --no-ignore hidden --no-ignore parent --threads ${THREADS}`.split(" ");
  return [program, "run", "--pattern", "$S.findFirst().get()", ...options, ...folders];
}

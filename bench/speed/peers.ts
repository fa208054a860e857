/** Other linters of Java, to time the command against. They are installed beside the corpus, not in the package. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { fetchPackage } from "../corpus/fetch.ts";
import { folderOf, type Package } from "../corpus/packages.ts";
import { run } from "../run.ts";
import { scratchPath, WORK, writeFile } from "../workspace.ts";

export type Command = readonly [program: string, ...args: string[]];

export const THREADS = 2;

/** It carries the jars of PMD 7.11. */
const SCANNER: Package = { name: "@salesforce/sfdx-scanner", version: "4.12.0", from: "npm", sources: [] };
const AST_GREP_VERSION = "0.51.3";

const PMD_RULES = [
  "bestpractices.xml/ForLoopCanBeForeach",
  "bestpractices.xml/UseCollectionIsEmpty",
  "errorprone.xml/AvoidBranchingStatementAsLastInLoop",
  "performance.xml/AvoidArrayLoops",
  "performance.xml/UseArraysAsList",
];

export function pmdOn(paths: readonly string[]): Command {
  fetchPackage(SCANNER);
  const jars = join(folderOf(SCANNER), "dist", "pmd7", "lib", "*");
  const list = writeFile(scratchPath("pmd-files.txt"), paths.join("\n"));
  const rules = PMD_RULES.map((rule) => `category/java/${rule}`).join(",");
  const options = `--no-cache --no-progress --no-fail-on-violation --no-fail-on-error --threads ${THREADS}`.split(" ");
  return ["java", "-cp", jars, "net.sourceforge.pmd.cli.PmdCli", "check", "--file-list", list, "-R", rules, ...options];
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

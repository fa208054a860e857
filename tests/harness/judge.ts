import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { checkBehaviour } from "./behaviour.ts";
import { canCompile, executeJava } from "./java/execute.ts";
import { LintedCase } from "./lint-case.ts";
import { executeScripts } from "./script/execute.ts";

/** Maps each case to its problems and its snapshot. All the cases share one compiler run. */
export async function judge(cases, plugins) {
  const directory = await mkdtemp(join(tmpdir(), "streamwise-"));
  const javaCases = cases.filter(({ language }) => language === "java");
  const scriptCases = cases.filter(({ language }) => language !== "java");
  try {
    const java = await lintAll(javaCases, plugins.java);
    const compilable = java.filter(({ testCase }) => canCompile(testCase));
    const [, scripts] = await Promise.all([
      execute(compilable, executeJava, "j", directory),
      lintAll(scriptCases, plugins.script).then((linted) => execute(linted, executeScripts, "s", directory)),
    ]);
    return new Map(
      [...java, ...scripts].map(({ testCase, problems, snapshot }) => [
        testCase,
        { problems: [...problems], snapshot },
      ]),
    );
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}

async function lintAll(cases, plugin) {
  const linted = [];
  for (const testCase of cases) {
    linted.push(new LintedCase(testCase, plugin));
    await setImmediate();
  }
  return linted;
}

async function execute(lintedCases, executeVersions, idPrefix, directory) {
  const versions = lintedCases.flatMap(({ versions }) => versions).filter(({ broken }) => !broken);
  versions.forEach((version, index) => (version.id = idPrefix + index));
  await executeVersions(versions, directory);
  for (const linted of lintedCases) checkBehaviour(linted, directory);
  return lintedCases;
}

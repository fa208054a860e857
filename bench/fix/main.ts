import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { createPatch } from "diff";
import { choose } from "../choose.ts";
import { ROOT } from "../corpus/packages.ts";
import { loadPreset } from "../preset.ts";
import { keepScratch } from "../workspace.ts";
import type { Check, Outcome } from "./check.ts";
import { filesWith, type FixedCopy, Fixer, rulesThatFixed } from "./fixer.ts";
import { modulesCompile, sameClassFiles } from "./java-checks.ts";
import { jdkModules } from "./jdk.ts";
import { sameEslintOutput, sameTypeScriptOutput } from "./same-output.ts";
import { NPM_PACKAGES, secondFixChangesNothing } from "./second-fix.ts";
import { noNewTypeErrors } from "./type-errors.ts";

const USAGE = `Fixes copies of real programs with the strict presets, and checks that they still compile and work.

npm run corpus:fix -- [options]
  --check a,b      only these checks:
                     tsc         TypeScript packages have no new error
                     typescript  the fixed TypeScript compiler gives the same output
                     eslint      the fixed ESLint gives the same output
                     jdk         the fixed JDK modules compile
                     javac       the fixed javac gives the same class files
                     settles     a second fix changes nothing
  --only a,b       only these packages and JDK modules, in tsc, jdk and settles
  --diff FILE      save what the fixes changed
  --plugin FOLDER  use the plugin that is built there`;

const CHECKS: Record<string, Check> = {
  tsc: noNewTypeErrors,
  typescript: sameTypeScriptOutput,
  eslint: sameEslintOutput,
  jdk: modulesCompile,
  javac: sameClassFiles,
  settles: secondFixChangesNothing,
};

const PROBLEMS_SHOWN = 20;

const text = { type: "string" } as const;
const { values: options } = parseArgs({
  options: { check: text, only: text, diff: text, plugin: { ...text, default: ROOT }, help: { type: "boolean" } },
});

if (options.help) console.log(USAGE);
else await main();

async function main(): Promise<void> {
  const names = choose(options.check, Object.keys(CHECKS));
  const only = options.only === undefined ? undefined : choose(options.only, [...NPM_PACKAGES, ...jdkModules()]);
  const plugin = resolve(options.plugin);
  const fixer = new Fixer({
    script: await loadPreset(plugin, "index.js"),
    java: await loadPreset(plugin, "java.js"),
  });
  const summary: Record<string, { fixes: number; holds: boolean }> = {};
  for (const name of names) {
    summary[name] = show(name, outcomeOf(CHECKS[name]!, fixer, only));
    if (options.diff) writeFileSync(options.diff, fixer.copies.map(diffOf).join(""));
  }
  console.table(summary);
  if (Object.values(summary).every(({ holds }) => holds)) return;
  console.log(`The fixed copies and their output are kept in ${keepScratch()}`);
  process.exitCode = 1;
}

/** A crash fails its check, and the others still run. */
function outcomeOf(check: Check, fixer: Fixer, only: readonly string[] | undefined): Outcome {
  try {
    const outcome = check(fixer, only);
    const coversFixes = outcome.covered.some(({ fixes }) => fixes.length > 0);
    return coversFixes ? outcome : { ...outcome, problems: [...outcome.problems, "The check covered no fix."] };
  } catch (error) {
    return {
      covered: [],
      problems: [error instanceof Error ? (error.stack ?? error.message) : String(error)],
      notes: [],
    };
  }
}

function show(name: string, { covered, problems, notes }: Outcome): { fixes: number; holds: boolean } {
  const rules = covered.flatMap(({ fixes }) => fixes.map(({ rule }) => rule)).sort();
  const holds = problems.length === 0;
  console.log(`\n${name}: ${holds ? "holds" : "FAILS"}, covering ${rules.length} fixes`);
  for (const rule of new Set(rules)) console.log(`  ${rule}: ${rules.filter((other) => other === rule).length}`);
  for (const note of notes) console.log(`  (${note})`);
  for (const problem of problems.slice(0, PROBLEMS_SHOWN)) console.log(`  PROBLEM ${problem}`);
  if (problems.length > PROBLEMS_SHOWN) console.log(`  and ${problems.length - PROBLEMS_SHOWN} more problems`);
  return { fixes: rules.length, holds };
}

function diffOf(copy: FixedCopy): string {
  const patches = filesWith(copy.fixes).map((file) => {
    const textIn = (folder: string): string => readFileSync(join(folder, file), "utf8");
    const rules = rulesThatFixed(copy, file).join(", ");
    return createPatch(`${copy.name}/${file}`, textIn(copy.original), textIn(copy.folder), "", rules);
  });
  return patches.join("");
}

import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { buildCommit, configOf } from "../build.ts";
import { choose } from "../choose.ts";
import type { Preset } from "../preset.ts";
import { fetchPackage } from "./fetch.ts";
import { type CorpusRun, lintSources } from "./lint.ts";
import { languageOf, PACKAGES, ROOT, sourcesIn, sourcesOfPackage } from "./packages.ts";
import { countsOf, describe, groupsOf, missingFrom, sampleOf } from "./show.ts";

const USAGE = `Fetches the pinned corpus into .corpus/ and lints it. Given folders, it lints those instead.

npm run corpus -- [folders] [options]
  --preset P           "strict", or "recommended"
  --rule a,b           only these rules
  --only a,b           only these packages
  --language L         only "script" or "java"
  --containing REGEXP  only the files whose text matches
  --sample N           show N findings of each rule in each language
  --seed S             another sample
  --context N          lines around a finding that is shown (3)
  --against COMMIT     show the findings that differ from that commit's
  --both-ways          also run every rule on every file, and show what skipping loses
  --json FILE          save every finding`;

const text = { type: "string" } as const;
const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    ...{ rule: text, only: text, language: text, containing: text, sample: text, against: text, json: text },
    seed: { ...text, default: "1" },
    context: { ...text, default: "3" },
    preset: { ...text, default: "strict" },
    "both-ways": { type: "boolean" },
    help: { type: "boolean" },
  },
});

const packages = PACKAGES.filter(
  (entry) =>
    (options.only?.split(",").includes(entry.name) ?? true) &&
    (options.language === undefined || options.language === languageOf(entry)),
);

if (options.help) console.log(USAGE);
else if (packages.length + folders.length > 0) await main();
else throw new Error(`No package is chosen. They are: ${PACKAGES.map(({ name }) => name).join(", ")}.`);

async function main(): Promise<void> {
  if (folders.length === 0) packages.forEach(fetchPackage);
  const context = Number(options.context);
  const { findings, failures, files, lines } = await lintWith(ROOT);
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  const groups = groupsOf(findings);
  if (options.json) writeFileSync(options.json, JSON.stringify(findings));
  for (const [, group] of options.sample ? groups : []) {
    for (const found of sampleOf(group, Number(options.sample), options.seed)) console.log(describe(found, context));
  }
  if (options.against) {
    const earlier = (await lintWith(buildCommit(options.against))).findings;
    for (const finding of missingFrom(findings, earlier)) console.log(`GONE ${describe(finding, context)}`);
    for (const finding of missingFrom(earlier, findings)) console.log(`NEW ${describe(finding, context)}`);
  }
  if (options["both-ways"]) {
    const lost = missingFrom(findings, (await lintWith(ROOT, true)).findings);
    failures.push(...lost.map((finding) => `SKIPPED ${describe(finding, context)}`));
  }
  console.table(Object.fromEntries(groups.map(([name, group]) => [name, countsOf(group)])));
  for (const failure of failures) console.error(failure);
  console.log(`${files} files, ${lines} lines, ${failures.length} failures, ${peak} MiB at the peak`);
  if (failures.length > 0) process.exitCode = 1;
}

async function lintWith(build: string, wakesAll = false): Promise<CorpusRun> {
  const containing = options.containing === undefined ? undefined : new RegExp(options.containing);
  const isOfLanguage = (file: string): boolean =>
    (options.language ?? "any") !== (file.endsWith(".java") ? "script" : "java");
  const own = folders.map(sourcesIn).map(({ folder, files }) => ({ folder, files: files.filter(isOfLanguage) }));
  const [preset] = choose(options.preset, ["strict", "recommended"]);
  const config = await configOf(build, preset as Preset, options.rule?.split(","));
  const reading = { containing, wakesAll, obeysComments: own.length > 0 };
  return lintSources(own.length > 0 ? own : packages.map(sourcesOfPackage), config, reading);
}

/**
 * Prints, as JSON, each case of tests/rules on which `--fix` does not settle beside other plugins.
 * Its argument is a module that exports `script`, `java` and `others`, the presets to run.
 */

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { PROJECT } from "../../harness/project.ts";
import { programOf } from "../../harness/script/program.ts";
import { type Program, programsOfCases } from "./cases.ts";

export interface Settling {
  readonly tried: number;
  readonly problems: string[];
  /** Cases that the other plugins fail to settle on their own too. */
  readonly problemsOfOthers: string[];
}

type Presets = Record<"script" | "java" | "others", Linter.Config>;

const presets = (await import(pathToFileURL(process.argv[2]!).href)) as Presets;
const linter = new Linter({ cwd: PROJECT });

const UNTYPED = onlyFixing([...tseslint.configs.recommended, presets.others]);
const TYPED = onlyFixing([...tseslint.configs.recommendedTypeChecked, presets.others]);

const programs = programsOfCases();
const settling: Settling = { tried: programs.length, problems: [], problemsOfOthers: [] };
for (const program of programs) {
  const preset = program.language === "java" ? presets.java : presets.script;
  for (const rivals of rivalsOf(program)) {
    const problem = problemOf(program, [...rivals, preset, { settings: { streamwise: program.settings } }]);
    if (problem === undefined) continue;
    const list = problemOf(program, rivals) === undefined ? settling.problems : settling.problemsOfOthers;
    list.push(`${program.title}: ${problem}`);
  }
}
console.log(JSON.stringify(settling));

/** The configs to run beside ours. A TypeScript case is fixed with and without type information. */
function rivalsOf(program: Program): Linter.Config[][] {
  if (program.language === "java") return [tseslint.configs.recommended];
  if (program.language === "js") return [UNTYPED];
  return [UNTYPED, [...TYPED, { languageOptions: { parser: typedParserFor(program) } }]];
}

function problemOf({ language, text }: Program, config: Linter.Config[]): string | undefined {
  const filename = join(PROJECT, `Case.${language}`);
  let result = linter.verifyAndFix(text, config, filename);
  // Fixes that overlap land one a pass, and ten passes may be too few for them.
  if (result.messages.some(({ fix }) => fix)) result = linter.verifyAndFix(result.output, config, filename);
  const left = result.messages.find(({ fix, fatal }) => fix ?? fatal);
  return left && `${left.ruleId ?? left.message} is left in\n${result.output}`;
}

/** A rule without an autofix cannot undo one, and only takes time. */
function onlyFixing(configs: Linter.Config[]): Linter.Config[] {
  const fixable = configs
    .flatMap(({ plugins = {} }) => Object.entries(plugins))
    .flatMap(([prefix, { rules = {} }]) =>
      Object.entries(rules).flatMap(([name, { meta }]) => (meta?.fixable ? [`${prefix}/${name}`] : [])),
    );
  const mayFix = ([id]: [string, unknown]): boolean => !id.includes("/") || fixable.includes(id);
  return configs.map((config) => ({
    ...config,
    rules: Object.fromEntries(Object.entries(config.rules ?? {}).filter(mayFix)),
  }));
}

function typedParserFor(program: Program): Linter.Parser {
  const parser = tseslint.parser as unknown as { parseForESLint(text: string, options: object): never };
  return {
    parseForESLint: (text: string, options: object) =>
      parser.parseForESLint(text, { ...options, programs: [programOf(program, text)] }),
  };
}

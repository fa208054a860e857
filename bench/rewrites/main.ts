import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { choose } from "../choose.ts";
import { ROOT } from "../corpus/packages.ts";
import { describeMachine } from "../machine.ts";
import { loadPreset } from "../preset.ts";
import { run } from "../run.ts";
import { installTools, NODE_VERSION } from "../tools.ts";
import { scratchPath, writeFile } from "../workspace.ts";
import { compare, type Comparison, type Pace } from "./compare.ts";
import type { Kind, Language } from "./kind.ts";
import { ACCUMULATION } from "./kinds/accumulation.ts";
import { EARLY_EXIT } from "./kinds/early-exit.ts";
import { MIN_MAX, SORT_TO_REVERSE } from "./kinds/ordering.ts";
import { CHECK_THEN_GET, NESTED_SCAN } from "./kinds/repeated-search.ts";
import { SHORT_CIRCUIT } from "./kinds/short-circuit.ts";
import { rewriteOf } from "./rewrite.ts";
import { runtimesWith } from "./runtimes.ts";

const USAGE = `Times programs before and after the plugin rewrites them. Fails if one gets no rewrite or another result.

npm run bench:rewrites -- [options]
  --rule a,b       only these rules
  --language L     only "script" or "java"
  --show           print each program before and after
  --quick          compare the results, with too little warm-up for the times to count
  --plugin FOLDER  use the plugin that is built there`;

const KINDS: Record<string, readonly Kind[]> = {
  "prefer-early-exit": EARLY_EXIT,
  "prefer-short-circuit": SHORT_CIRCUIT,
  "prefer-min-max": MIN_MAX,
  "no-quadratic-accumulation": ACCUMULATION,
  "no-nested-scan": NESTED_SCAN,
  "no-sort-to-reverse": SORT_TO_REVERSE,
  "no-check-then-get": CHECK_THEN_GET,
};

const CAREFUL: Pace = { warmUpMilliseconds: 600, sampleMilliseconds: 30, samples: 7 };
const QUICK: Pace = { warmUpMilliseconds: 0, sampleMilliseconds: 1, samples: 1 };
/** Less than this is within the noise. */
const LEAST_SPEEDUP = 1.1;

interface Subject {
  readonly rule: string;
  readonly kind: Kind;
  readonly language: Language;
}

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;
const { values: options } = parseArgs({
  options: { rule: text, language: text, show: flag, quick: flag, plugin: { ...text, default: ROOT }, help: flag },
});

if (options.help) console.log(USAGE);
else await main();

async function main(): Promise<void> {
  const subjects = chosenSubjects();
  const { node } = installTools();
  console.log(`${describeMachine()}\nnode ${NODE_VERSION}, ${run(ROOT, "java", "--version").split("\n")[0]}`);
  const lines: object[] = [];
  for (const subject of subjects) {
    const { rule, kind, language } = subject;
    try {
      const { by, comparisons } = await measure(subject, node);
      for (const comparison of comparisons) {
        const faster = comparison.speedup >= LEAST_SPEEDUP;
        lines.push({ rule, kind: kind.name, language, by, match: kind.match, ...comparison, faster });
      }
    } catch (error) {
      console.log(
        `FAILS ${rule}, ${kind.name} (${language}): ${error instanceof Error ? error.message : String(error)}`,
      );
      process.exitCode = 1;
    }
  }
  console.table(lines);
}

function chosenSubjects(): Subject[] {
  const languages = choose(options.language, ["script", "java"]) as Language[];
  return choose(options.rule, Object.keys(KINDS)).flatMap((rule) =>
    KINDS[rule]!.flatMap((kind) =>
      languages.filter((language) => kind[language]).map((language) => ({ rule, kind, language })),
    ),
  );
}

async function measure(
  { rule, kind, language }: Subject,
  node: string,
): Promise<{ by: string; comparisons: Comparison[] }> {
  console.error(`Timing ${rule}, ${kind.name} (${language})`);
  const runtime = runtimesWith(node)[language];
  const preset = await loadPreset(resolve(options.plugin), language === "java" ? "java.js" : "index.js");
  const save = (side: string, source: string): string => {
    if (options.show) console.log(`// ${side}\n${source}`);
    return writeFile(scratchPath(rule, kind.name, language, side, runtime.fileName), source);
  };
  const before = save("before", runtime.sourceOf(kind[language]!));
  const rewrite = rewriteOf(preset, language, rule, before);
  const after = save("after", rewrite.text);
  return { by: rewrite.by, comparisons: compare(kind, runtime, [before, after], options.quick ? QUICK : CAREFUL) };
}

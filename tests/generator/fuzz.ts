import { chunk } from "es-toolkit";
import { composerOf } from "./compose.ts";
import { type Draw, drawFromSeed } from "./grammar.ts";
import { JAVA } from "./java/language.ts";
import { javaPlatform } from "./java/platform.ts";
import { judge, type Verdict } from "./judge.ts";
import type { Plugin } from "./lint.ts";
import { SCRIPT } from "./script/language.ts";
import { scriptPlatform } from "./script/platform.ts";
import { type Failure, shrink } from "./shrink.ts";

export const LANGUAGES = { java: [JAVA, javaPlatform], script: [SCRIPT, scriptPlatform] } as const;

export interface Options {
  language: keyof typeof LANGUAGES;
  plugin: Plugin;
  /** How many programs must compile and get an autofix. */
  count: number;
  seed: number;
  /** How many failures of one rule and kind are shrunk. */
  examples: number;
  rule?: string;
  /** The seed of one program, which is then the only one. */
  replay?: number;
  onBatch?(verdicts: Verdict[]): void;
}

export type Example = Failure & { alike: number };

const BATCH = 500;
const PROGRAMS_PER_SEED = 10_000_000;
/** A run ends short of its count when fewer than one program in so many gets an autofix. */
const PATIENCE = 50;

export async function fuzz({ language, plugin, count, seed, examples, rule, replay, onBatch }: Options) {
  const [definition, start] = LANGUAGES[language];
  const compose = composerOf(definition, rule);
  const platform = start(plugin, rule);
  const run = { composed: 0, fixed: 0, suggestions: 0, shapes: new Set<string>(), byRule: new Map<string, number>() };
  const failures: Failure[] = [];
  const seen = new Set<string>();
  const isNew = ({ text, flags, isTyped }) => seen.size < seen.add([text, flags, isTyped].join()).size;
  try {
    const most = replay === undefined ? count * PATIENCE : 1;
    while (run.fixed < count && run.composed < most) {
      const length = Math.min(BATCH, most, 20 + 2 * (count - run.fixed));
      const seeds = Array.from({ length }, () => (replay ?? seed * PROGRAMS_PER_SEED) + run.composed++);
      const programs = seeds.map((own) => ({ ...compose(drawFromSeed(own)), seed: own })).filter(isNew);
      const verdicts = await judge(programs, platform);
      for (const [at, { program, fixedBy, suggestions, faults }] of verdicts.entries()) {
        run.suggestions += suggestions;
        failures.push(...faults.map((fault) => ({ seed: programs[at].seed, program, fault })));
        if (fixedBy.length === 0) continue;
        run.fixed++;
        if (!program.choices.has("findings")) run.shapes.add(program.shape);
        for (const name of fixedBy) run.byRule.set(name, (run.byRule.get(name) ?? 0) + 1);
      }
      onBatch?.(verdicts);
    }
    const attempt = async (draws: Draw[]) => {
      const verdicts: Verdict[] = [];
      for (const batch of chunk(draws, BATCH)) verdicts.push(...(await judge(batch.map(compose), platform)));
      return verdicts;
    };
    return { ...run, failures: failures.length, ...(await examplesOf(failures, examples, attempt)) };
  } finally {
    platform.close();
  }
}

/** Each round shrinks, for each rule and kind of fault, the smallest failure that no earlier example explains. */
async function examplesOf(failures: Failure[], rounds: number, attempt: (draws: Draw[]) => Promise<Verdict[]>) {
  const examples: Example[] = [];
  let open = failures.toSorted((a, b) => b.program.choices.size - a.program.choices.size);
  for (let round = 0; round < rounds && open.length > 0; round++) {
    const groupOf = ({ fault }: Failure) => `${fault.rules.length > 1 ? "several" : fault.rules} ${fault.kind}`;
    const picked = [...new Map(open.map((failure) => [groupOf(failure), failure])).values()];
    const shrunk = await shrink(picked, attempt);
    open = [...open.filter((failure) => !picked.includes(failure))];
    for (const failure of shrunk) {
      const known = examples.find((example) => explains(example, failure));
      if (known) known.alike++;
      else examples.push({ ...failure, alike: 1 });
    }
    open = open.filter((failure) => !examples.some((example) => explains(example, failure) && example.alike++));
  }
  return { examples, unexplained: open.length };
}

/** A guess: the failure has the example's fault, and made all of its choices, if on another pattern. */
function explains(example: Failure, { program, fault }: Failure): boolean {
  if (example.fault.kind !== fault.kind || !example.fault.rules.every((rule) => fault.rules.includes(rule)))
    return false;
  const labels = new Set([...program.choices.values()].map(({ label }) => label));
  const needed = [...example.program.choices].filter(([key]) => key !== "pattern");
  if (needed.length === 0) return example.program.pattern === program.pattern;
  return needed.every(([, { label }]) => labels.has(label));
}

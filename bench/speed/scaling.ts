import { medianOf } from "../statistics.ts";
import { scratchPath, writeFile } from "../workspace.ts";
import { denseCode, type Shape } from "./dense-code.ts";
import type { Language } from "./probes/config.ts";
import type { Cost, default as oneFile } from "./probes/one-file.ts";
import { type Measure, measure, repeat, type Row, type Setup, timeIn, timesAtMost } from "./row.ts";

const SMALL_BLOCKS = 30;
const GROWTH = 10;
const LIMIT = 12;

type Pair = Record<"small" | "large", Cost>;

export const scaling: Row = (setup) =>
  (["script", "java"] as const).flatMap((language) =>
    (["file", "function"] as const).flatMap((shape) => scalingOf(setup, language, shape)),
  );

function scalingOf(setup: Setup, language: Language, shape: Shape): Measure[] {
  const folder = scratchPath("dense");
  const generate = (blocks: number): string => {
    const file = `${shape}-${blocks}.${language === "java" ? "java" : "ts"}`;
    writeFile(scratchPath("dense", file), denseCode(language, shape, blocks));
    return file;
  };
  const small = generate(SMALL_BLOCKS);
  const large = generate(SMALL_BLOCKS * GROWTH);
  const costOf = (file: string): Cost =>
    measure<typeof oneFile>(setup, "one-file", { plugin: setup.plugin, language, folder, warmUp: small, file });
  const pairs = repeat(setup, () => ({ small: costOf(small), large: costOf(large) }));
  const name = `${language === "java" ? "Java" : "TypeScript"} ${shape} × ${GROWTH}`;
  if (pairs[0]!.small.findings === 0) throw new Error(`${name}: the rules found nothing in the generated code.`);
  showCosts(name, pairs);
  const growthOf = (valueOf: (cost: Cost) => number): number => mediansOf(pairs, valueOf).ratio;
  return [
    timesAtMost(
      `${name}: time of the lint`,
      growthOf(({ whole }) => whole),
      LIMIT,
    ),
    timesAtMost(
      `${name}: time in the rules`,
      growthOf((cost) => timeIn("streamwise", cost)),
      LIMIT,
    ),
    timesAtMost(
      `${name}: memory held`,
      growthOf(({ held }) => held),
      LIMIT,
    ),
  ];
}

function mediansOf(pairs: readonly Pair[], valueOf: (cost: Cost) => number): Record<keyof Pair | "ratio", number> {
  const small = medianOf(pairs, (pair) => valueOf(pair.small));
  const large = medianOf(pairs, (pair) => valueOf(pair.large));
  return { small, large, ratio: large / small };
}

function showCosts(name: string, pairs: readonly Pair[]): void {
  const lineOf = (valueOf: (cost: Cost) => number): object =>
    Object.fromEntries(
      Object.entries(mediansOf(pairs, valueOf)).map(([key, value]) => [key, Number(value.toFixed(1))]),
    );
  const ruleLines = Object.keys(pairs[0]!.small.rules).map(
    (id) => [`${id} (ms)`, lineOf(({ rules }) => rules[id]!)] as const,
  );
  console.log(name);
  console.table({
    lines: lineOf(({ lines }) => lines),
    findings: lineOf(({ findings }) => findings),
    "memory held (MiB)": lineOf(({ held }) => held),
    "peak of the process (MiB)": lineOf(({ peak }) => peak),
    "whole lint (ms)": lineOf(({ whole }) => whole),
    "parse (ms)": lineOf(({ parse }) => parse),
    ...Object.fromEntries(ruleLines),
  });
}

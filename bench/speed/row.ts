import { join } from "node:path";
import { filesOf, folderOf } from "../corpus/packages.ts";
import { runProbe } from "../probe.ts";
import { medianOf, sum } from "../statistics.ts";
import { fetched } from "../workspace.ts";
import type { RuleTimes, Sources } from "./probes/measuring.ts";
import type { Tools } from "../tools.ts";

export interface Setup extends Tools {
  /** The folder in which the plugin is built. */
  readonly plugin: string;
  readonly repeats: number;
}

export interface Measure {
  readonly measure: string;
  readonly value: string;
  readonly target: string;
  readonly holds: boolean;
}

/** Prints its details, and gives its lines of the table. */
export type Row = (setup: Setup) => Measure[];

export function measure<P extends (job: never) => unknown>(
  setup: Setup,
  probe: string,
  job: Parameters<P>[0],
): Awaited<ReturnType<P>> {
  return runProbe<P>(join(import.meta.dirname, "probes", `${probe}.ts`), job, setup.node);
}

export function repeat<T>({ repeats }: Setup, sample: () => T): T[] {
  return Array.from({ length: repeats }, sample);
}

export function sourcesOf(name: string, pattern = /./): Sources {
  const entry = fetched(name);
  return { folder: folderOf(entry), files: filesOf(entry).filter((file) => pattern.test(file)) };
}

export function percentAtMost(name: string, share: number, limit: number): Measure {
  const percent = (value: number): string => `${Number((value * 100).toFixed(1))}%`;
  return { measure: name, value: percent(share), target: `at most ${percent(limit)}`, holds: share <= limit };
}

export function timesAtMost(name: string, ratio: number, limit: number): Measure {
  return { measure: name, value: `${ratio.toFixed(2)}×`, target: `at most ${limit}×`, holds: ratio <= limit };
}

export function timeIn(plugin: string, { rules }: RuleTimes): number {
  return sum(Object.entries(rules).flatMap(([id, time]) => (id.startsWith(`${plugin}/`) ? [time] : [])));
}

/** The slowest first. What the rules share is charged to the first that asks for it. */
export function showRuleTimes(title: string, samples: readonly RuleTimes[]): void {
  const parse = medianOf(samples, (sample) => sample.parse);
  const lines = Object.keys(samples[0]!.rules)
    .map((id) => ({ id, time: medianOf(samples, ({ rules }) => rules[id]!) }))
    .sort((a, b) => b.time - a.time)
    .map(({ id, time }) => [
      id,
      { ms: Number(time.toFixed(1)), "% of parse": Number(((100 * time) / parse).toFixed(2)) },
    ]);
  console.log(`${title}: ${samples[0]!.lines} lines, parsed in ${Math.round(parse)} ms`);
  console.table(Object.fromEntries(lines));
}

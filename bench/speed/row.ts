import { basename, join } from "node:path";
import { sourcesOfPackage } from "../corpus/packages.ts";
import { runProbe } from "../probe.ts";
import { medianOf, sum } from "../statistics.ts";
import { fetched } from "../workspace.ts";
import type { RuleTimes, Sources } from "./probes/measuring.ts";
import type { Tools } from "../tools.ts";

export interface Setup extends Tools {
  /** The folder in which the plugin is built. */
  readonly plugin: string;
  readonly repeats: number;
  /** Projects of the user's own, to measure on in place of the corpus. */
  readonly own: readonly Sources[];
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

export function sourcesOf(name: string): Sources {
  return sourcesOfPackage(fetched(name));
}

/** The matching files of the user's own projects, or else of these packages. */
export function projectsOf({ own }: Setup, pattern: RegExp, packages: readonly string[]): Sources[] {
  return (own.length > 0 ? own : packages.map(sourcesOf))
    .map(({ folder, files }) => ({ folder, files: files.filter((file) => pattern.test(file)) }))
    .filter(({ files }) => files.length > 0);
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
export function showRuleTimes(projects: readonly Sources[], samples: readonly RuleTimes[]): void {
  const parse = medianOf(samples, (sample) => sample.parse);
  const lines = Object.keys(samples[0]!.rules)
    .map((id) => ({ id, time: medianOf(samples, ({ rules }) => rules[id]!) }))
    .sort((a, b) => b.time - a.time)
    .map(({ id, time }) => [
      id,
      { ms: Number(time.toFixed(1)), "% of parse": Number(((100 * time) / parse).toFixed(2)) },
    ]);
  const title = projects.map(({ folder }) => basename(folder)).join(", ");
  console.log(`${title}: ${samples[0]!.lines} lines, parsed in ${Math.round(parse)} ms`);
  console.table(Object.fromEntries(lines));
}

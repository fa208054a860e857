import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

export interface TimingJob {
  readonly program: string;
  /** A file with `items` on its first line and `others` on its second. */
  readonly input: string;
  readonly warmUpMilliseconds: number;
  readonly sampleMilliseconds: number;
  readonly samples: number;
}

export interface Timing {
  readonly result: string;
  /** Of one call, in each sample. */
  readonly microseconds: number[];
}

type Program = (items: number[], others: number[], target: number) => unknown;

/**
 * Every result is stored here, so that the engine cannot drop the work.
 * @public
 */
export const sink: unknown[] = [];

/** Harness.java does the same for Java. */
export default async function timeScript(job: TimingJob): Promise<Timing> {
  const { run } = (await import(pathToFileURL(job.program).href)) as { run: Program };
  const lines = readFileSync(job.input, "utf8").split("\n");
  const [items, others] = lines.map((line) => line.split(" ").map(Number)) as [number[], number[]];
  const call = (): unknown => run(items, others, items[items.length / 2]!);
  const result = JSON.stringify(call()) ?? "undefined";
  microsecondsOf(call, job.warmUpMilliseconds);
  return {
    result,
    microseconds: Array.from({ length: job.samples }, () => microsecondsOf(call, job.sampleMilliseconds)),
  };
}

/** The batches double, so that reading the clock adds next to nothing to a short call. */
function microsecondsOf(call: () => unknown, milliseconds: number): number {
  const start = performance.now();
  let calls = 0;
  for (let batch = 1; performance.now() - start < milliseconds; batch *= 2) {
    for (let index = 0; index < batch; index++) sink[index % 2] = call();
    calls += batch;
  }
  return (1000 * (performance.now() - start)) / calls;
}

import { median } from "../statistics.ts";
import { inputOf } from "./input.ts";
import type { Kind } from "./kind.ts";
import type { Runtime } from "./runtimes.ts";
import type { TimingJob } from "./time-script.ts";

export type Pace = Omit<TimingJob, "program" | "input">;

export interface Comparison {
  readonly elements: number;
  readonly "before µs": number;
  readonly "after µs": number;
  readonly speedup: number;
}

const SIZES = [1_000, 100_000];
const QUADRATIC_SIZES = [1_000, 4_000];

/** Times two source files at each size. Throws if their results differ. */
export function compare(kind: Kind, runtime: Runtime, sources: readonly [string, string], pace: Pace): Comparison[] {
  const [original, rewritten] = [runtime.compile(sources[0]), runtime.compile(sources[1])];
  return (kind.isQuadratic ? QUADRATIC_SIZES : SIZES).map((elements) => {
    const job = { ...pace, input: inputOf(elements) };
    const before = runtime.time({ ...job, program: original });
    const after = runtime.time({ ...job, program: rewritten });
    if (before.result !== after.result) {
      throw new Error(
        `The results differ at ${elements} elements: ${before.result.slice(0, 60)} became ${after.result.slice(0, 60)}`,
      );
    }
    const [slow, fast] = [median(before.microseconds), median(after.microseconds)];
    return { elements, "before µs": rounded(slow), "after µs": rounded(fast), speedup: rounded(slow / fast) };
  });
}

function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

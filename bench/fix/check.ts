import type { FixedCopy, Fixer } from "./fixer.ts";

export interface Outcome {
  /** The fixed code that the check put to the test. */
  readonly covered: readonly FixedCopy[];
  readonly problems: readonly string[];
  readonly notes: readonly string[];
}

export type Check = (fixer: Fixer, only: readonly string[] | undefined) => Outcome;

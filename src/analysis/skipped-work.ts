/** Whether a rewrite may call a function less often than the code does. */

import { type Caveat, suggestOnly } from "./verdict.ts";
import type { Effect } from "./view.ts";

/** The function plainly changes something, so each of its calls may well be meant. */
export function isRunForEffect<N>(effects: readonly Effect<N>[]): boolean {
  return effects.some(({ kind }) => kind === "write" || kind === "mutation" || kind === "suspend");
}

export function unlessPure<N>(effects: readonly Effect<N>[], subject: string): Caveat | false {
  return (
    effects.length > 0 && suggestOnly(`This assumes that ${subject} has no effect, since it then runs less often.`)
  );
}

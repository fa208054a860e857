/** The contract of a comparator, and the search for elements that break it. */

import type { Domains } from "./domains.ts";
import { ifDecided, UNDECIDED } from "./evaluate.ts";
import { restsOnIndependence } from "./hidden-links.ts";
import { type Answer, Scenario } from "./scenario.ts";
import type { Term, Value } from "./term.ts";

/** How many terms may be evaluated in the search against one law. */
const BUDGET = 100_000;

/** Each gives the answers that break it. */
const LAWS = {
  self(scenario: Scenario): Answer[] | undefined {
    const answer = scenario.compare(0, 0);
    return answer.sign === 0 ? undefined : [answer];
  },
  swap(scenario: Scenario): Answer[] | undefined {
    const [forth, back] = [scenario.compare(0, 1), scenario.compare(1, 0)];
    return forth.sign === -back.sign ? undefined : [forth, back];
  },
  /** Where swapping is sound, every breach of order or of ties can be put as a ≤ b ≤ c. */
  chain(scenario: Scenario): Answer[] | undefined {
    const first = scenario.compare(0, 1);
    if (first.sign > 0) return undefined;
    const second = scenario.compare(1, 2);
    if (second.sign > 0) return undefined;
    const across = scenario.compare(0, 2);
    return across.sign === Math.min(first.sign, second.sign) ? undefined : [first, second, across];
  },
  result(scenario: Scenario): Answer[] | undefined {
    const answer = scenario.compare(0, 1);
    return answer.outcome.kind === "nothing" ? [answer] : undefined;
  },
};

export type Law = keyof typeof LAWS;

export interface Counterexample {
  readonly law: Law;
  readonly answers: readonly Answer[];
  readonly seen: Scenario["seen"];
  readonly domains: Domains;
}

/** Tries every way in which the keys that get read can have their values, until the budget is spent. */
export function counterexampleTo(
  law: Law,
  result: Term,
  domains: Domains,
  accepts: (counterexample: Counterexample) => boolean,
): Counterexample | undefined {
  const picks: { index: number; count: number }[] = [];
  for (let work = 0; work < BUDGET;) {
    let depth = 0;
    const scenario = new Scenario(result, domains, (options): Value => {
      if (options.length === 0) throw UNDECIDED;
      return options[(picks[depth++] ??= { index: 0, count: options.length }).index];
    });
    const answers = ifDecided(() => LAWS[law](scenario));
    const found = answers && { law, answers, seen: scenario.seen, domains };
    if (found && !restsOnIndependence(answers, scenario.seen, domains) && accepts(found)) return found;
    work += scenario.work + 1;
    while (picks.length > 0 && ++picks.at(-1)!.index === picks.at(-1)!.count) picks.pop();
    if (picks.length === 0) break;
  }
  return undefined;
}

import type { Effect } from "#analysis/syntax";
export type Verdict = "autofix" | "suggestion" | "report";

/** A reason why a rewrite is less than an autofix. The reason is a sentence that the user reads. */
export interface Caveat {
  readonly limit: "suggestion" | "report";
  readonly reason: string;
}

/** The outcomes of a rewrite's checks; one that passes gives `undefined` or `false`. */
export type Caveats = readonly (Caveat | undefined | false)[];

/** The rewrite compiles, but changes behaviour or rests on something unproven. */
export function suggestOnly(reason: string): Caveat {
  return { limit: "suggestion", reason };
}

/** The rewrite is not sure to compile, or would lose something. */
export function reportOnly(reason: string): Caveat {
  return { limit: "report", reason };
}

export function verdictOf(caveats: Caveats): Verdict {
  const failed = caveats.filter((caveat) => !!caveat);
  if (failed.some(({ limit }) => limit === "report")) return "report";
  return failed.length > 0 ? "suggestion" : "autofix";
}

const ASSUMES_KIND = /^This assumes that .* is (?:an array|a collection)\.$/;

/** What explains the verdict: the first thing that the rewrite changes, and the kind of value that it needs to run at all. */
export function reasonOf(caveats: Caveats): string | undefined {
  const verdict = verdictOf(caveats);
  const reasons = caveats.flatMap((caveat) => (caveat && caveat.limit === verdict ? [caveat.reason] : []));
  const change = reasons.find((reason) => !/^This assumes|comment/.test(reason));
  const kind = reasons.find((reason) => ASSUMES_KIND.test(reason));
  return kind && change ? `${kind} ${change}` : (kind ?? change ?? reasons[0]);
}

export function unlessPure<N>(effects: readonly Effect<N>[], subject: string): Caveat | false {
  return effects.length > 0 && suggestOnly(`This assumes that ${subject} has no side effect.`);
}

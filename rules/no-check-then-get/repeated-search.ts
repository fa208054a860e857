/** A search that is made only after another has shown that it will succeed. */

import { factsAt } from "#analysis/flow";
import { isSamePredicate } from "#analysis/predicates";
import {
  ancestorsOf,
  contains,
  type Effect,
  type Located,
  placeOf,
  precedes,
  type Reader,
  rootOf,
  subtreeOf,
  variableOf,
} from "#analysis/syntax";
import { type Caveats, suggestOnly } from "#rewrite";

export interface Search<N> {
  readonly node: N;
  readonly source: N;
  readonly predicate: N;
}

export interface RepeatedSearch<N, S> {
  readonly check: S;
  readonly searches: readonly S[];
  /** What happens between the check and the last search. */
  readonly between: readonly Effect<N>[];
}

/** Groups the searches by the check that guards them. `checkOf` reads a test such as `xs.some(p)`. */
export function groupByCheck<N extends Located, S extends Search<N>>(
  reader: Reader<N>,
  searches: readonly S[],
  checkOf: (test: N) => S | undefined,
): RepeatedSearch<N, S>[] {
  const found = new Map<N, RepeatedSearch<N, S>>();
  for (const search of searches) {
    const check = factsAt(reader, search.node)
      .flatMap(({ test, holds }) => (holds && checkOf(test)) || [])
      .find((earlier) => runsOnceAfter(reader, earlier.node, search.node) && isSameSearch(reader, earlier, search));
    const between = check ? effectsBetween(reader, check.node, search.node) : [];
    if (!check || between.some((effect) => changesInput(reader, effect, search))) continue;
    found.set(check.node, { check, searches: [...(found.get(check.node)?.searches ?? []), search], between });
  }
  return [...found.values()];
}

/** `predicateEffects` are those of calling the predicate. */
export function caveatsOfSearchingOnce<N extends Located>(
  reader: Reader<N>,
  { check, between }: RepeatedSearch<N, Search<N>>,
  predicateEffects: readonly Effect<N>[],
): Caveats {
  const hasEffects = predicateEffects.length + reader.effectsOf(check.source).length > 0;
  // A predicate that calls a function may read any variable.
  const callsOut =
    [...subtreeOf(reader, check.predicate)].some((part) => reader.callOf(part)) ||
    reader.callbackOf(check.predicate)?.node !== check.predicate;
  const mayChange = between.some(({ kind }) => (kind === "write" ? callsOut : kind !== "throw"));
  return [
    hasEffects && suggestOnly("The effects of the search then happen once."),
    mayChange && suggestOnly("This assumes that the code between the two searches does not change the answer."),
  ];
}

function runsOnceAfter<N extends Located>(reader: Reader<N>, check: N, search: N): boolean {
  if (reader.functionOf(check) !== reader.functionOf(search) || isAsserted(reader, check, search)) return false;
  return ![...ancestorsOf(reader, search)].some((outer) => reader.isLoop(outer) && !contains(outer, check));
}

/** An assertion documents what holds, and may be switched off. */
function isAsserted<N extends Located>(reader: Reader<N>, check: N, search: N): boolean {
  const statement = placeOf(reader, check)?.statement;
  return !!statement && !contains(statement, search) && reader.statementOf(statement).kind !== "if";
}

function isSameSearch<N extends Located>(reader: Reader<N>, first: Search<N>, second: Search<N>): boolean {
  return reader.same(first.source, second.source) && isSamePredicate(reader, first.predicate, second.predicate);
}

function effectsBetween<N extends Located>(reader: Reader<N>, check: N, search: N): Effect<N>[] {
  const fork = [...ancestorsOf(reader, check)].find((outer) => contains(outer, search));
  if (!fork) return [];
  const place = placeOf(reader, check);
  const parts = place?.block === fork ? place.siblings.slice(place.index) : [fork];
  const isEarlier = ({ node, kind }: Effect<N>): boolean =>
    precedes(check, node) && precedes(node, search) && (kind !== "write" || !isAssignedFrom(reader, node, search));
  return parts
    .filter((part) => part.range[0] <= search.range[0])
    .flatMap((part) => reader.effectsOf(part).filter(isEarlier));
}

/** In `x = xs.find(p)` the write stands first and happens last. */
function isAssignedFrom<N extends Located>(reader: Reader<N>, target: N, value: N): boolean {
  const assignment = reader.parentOf(target);
  return !!assignment && reader.expressionOf(assignment).kind === "assign" && contains(assignment, value);
}

function changesInput<N extends Located>(reader: Reader<N>, effect: Effect<N>, { node }: Search<N>): boolean {
  if (effect.kind !== "write" && effect.kind !== "mutation") return false;
  const changed = effect.kind === "write" ? effect.variable : rootOf(reader, effect.target);
  if (!changed) return effect.kind === "write" || reader.textOf(node).startsWith(reader.textOf(effect.target));
  return [...subtreeOf(reader, node)].some((part) => variableOf(reader, part) === changed);
}

/** What a flag holds when a loop starts. */

import { alwaysJumps, factsFrom } from "#analysis/flow";
import {
  ancestorsOf,
  booleanOf,
  contains,
  type Located,
  lyingIn,
  placeOf,
  type Reader,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { updateOf } from "./search.ts";
import type { ValueKinds } from "./settling-variables.ts";

export interface FlagState<N> {
  readonly value: boolean;
  /** The statement that shows it: the declaration, an assignment, or an `if` that leaves on the other value. */
  readonly by: N;
}

/** Looks back from a statement, and out through the blocks and branches around it. */
export function flagBefore<N extends Located>(
  reader: Reader<N>,
  kinds: ValueKinds<N>,
  flag: Variable<N>,
  statement: N,
): FlagState<N> | undefined {
  const owner = reader.functionOf(statement);
  if (flag.kind !== "local" || [...flag.reads, ...flag.writes].some((use) => reader.functionOf(use) !== owner))
    return undefined;
  const isWrittenIn = (node: N): boolean => contains(node, flag.declarator) || lyingIn(flag.writes, node).length > 0;
  for (let inner = statement, outer = reader.parentOf(inner); outer; inner = outer, outer = reader.parentOf(outer)) {
    const view = reader.statementOf(outer);
    if (view.kind === "if" && !isWrittenIn(view.test)) continue;
    if (view.kind !== "block") break;
    for (const by of view.body.slice(0, view.body.indexOf(inner)).toReversed()) {
      if (isWrittenIn(by)) {
        const value = valueGivenBy(reader, flag, by);
        return value === undefined ? undefined : { value, by };
      }
      const guard = reader.statementOf(by);
      const facts = guard.kind === "if" && alwaysJumps(reader, guard.then) ? factsFrom(reader, guard.test, false) : [];
      const fact = facts.find(({ test }) => variableOf(reader, test) === flag && kinds.isBoolean(test));
      if (fact) return { value: fact.holds, by };
    }
  }
  return undefined;
}

function valueGivenBy<N extends Located>(reader: Reader<N>, flag: Variable<N>, statement: N): boolean | undefined {
  if (statement === flag.statement)
    return lyingIn(flag.writes, statement).length === 0 ? booleanOf(reader, flag.initializer) : undefined;
  const update = updateOf(reader, statement);
  return update?.variable === flag && !update.accumulates ? booleanOf(reader, update.value) : undefined;
}

/** Whether a `catch` or a `finally` could read the flag once the statement has thrown or returned. */
export function mayOutlive<N extends Located>(reader: Reader<N>, flag: Variable<N>, statement: N): boolean {
  return [...ancestorsOf(reader, statement)].some(
    (outer) => !contains(outer, flag.declarator) && reader.statementOf(outer).kind === "other",
  );
}

/** The local in `boolean found = false; loop; return found;`, where nothing else uses it. */
export function idleFlagOf<N extends Located>(
  reader: Reader<N>,
  read: N | undefined,
  loop: N,
): FlagState<N> | undefined {
  const { kind, statement, initializer, reads = [], writes = [] } = variableOf(reader, read) ?? {};
  const [value, place] = [booleanOf(reader, initializer), placeOf(reader, loop)];
  if (kind !== "local" || !statement || value === undefined || reads.length > 1 || writes.length > 0) return undefined;
  const declared = reader.statementOf(statement);
  const isAlone = declared.kind === "declare" && declared.variables.length === 1;
  return isAlone && place?.siblings.slice(0, place.index).includes(statement) ? { value, by: statement } : undefined;
}

/** Whether the code checks a result before it uses it. */

import { type Fact, factsFrom, knownAt, mayFail, missingBy } from "#analysis/flow";
import {
  ancestorsOf,
  callGiven,
  callOn,
  contains,
  type Located,
  lyingIn,
  placeOf,
  precedes,
  type Reader,
  statementsOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

/** Whether a test or an assertion of the variable that holds the result comes before one of its reads. */
export function isHolderChecked<N extends Located>(reader: Reader<N>, holder: Variable<N>, use: N): boolean {
  const isChecked = (fact: Fact<N>): boolean =>
    lyingIn(holder.reads, fact.test).length > 0 && !showsAbsence(reader, fact, holder);
  if (knownAt(reader, use).some(isChecked) || isCheckedBeforeCall(reader, holder, use)) return true;
  for (const outer of ancestorsOf(reader, use)) {
    // `match?.on(() => match.close())`
    const call = reader.callOf(outer);
    if (call && !contains(call.receiver ?? outer, use) && reader.textOf(outer).startsWith(`${holder.name}?.`))
      return true;
    const statement = reader.statementOf(outer);
    if (
      statement.kind === "switch" &&
      !contains(statement.subject, use) &&
      lyingIn(holder.reads, statement.subject).length > 0
    )
      return true;
  }
  return holder.reads.some((read) => {
    const place = precedes(read, use) ? placeOf(reader, read) : undefined;
    if (!place || !contains(place.block, use) || contains(place.statement, use)) return false;
    const isAssertion =
      says(reader.textOf(place.statement), "assertion") || callOn(reader, read)?.name === "orElseThrow";
    return isAssertion || mayStopAt(reader, place.statement, read);
  });
}

/** A handler that is made above `if (!match) return;` runs after it. */
function isCheckedBeforeCall<N extends Located>(reader: Reader<N>, holder: Variable<N>, use: N): boolean {
  const owner = reader.functionOf(holder.declarator);
  const isDeferred = [...ancestorsOf(reader, use)].some(
    (outer) =>
      reader.functionOf(reader.childrenOf(outer).at(-1) ?? use) === outer &&
      !contains(outer, holder.declarator) &&
      !reader.library.is(callGiven(reader, outer), "calls-each"),
  );
  const last = holder.statement && placeOf(reader, holder.statement)?.siblings.at(-1);
  if (!isDeferred || !last) return false;
  return knownAt(reader, last).some(
    (fact) =>
      reader.functionOf(fact.test) === owner &&
      lyingIn(holder.reads, fact.test).length > 0 &&
      !showsAbsence(reader, fact, holder),
  );
}

/** `if (index === -1) errors.missing(node);` */
function mayStopAt<N extends Located>(reader: Reader<N>, statement: N, read: N): boolean {
  const guard = reader.statementOf(statement);
  if (guard.kind !== "if" || !contains(guard.test, read)) return false;
  const holder = variableOf(reader, read);
  const isAbsentThere = factsFrom(reader, guard.test, true).some(
    (fact) => holder && showsAbsence(reader, fact, holder),
  );
  const last = statementsOf(reader, guard.then).at(-1);
  const view = last && reader.statementOf(last);
  const call = view?.kind === "expression" ? reader.callOf(view.expression) : undefined;
  return isAbsentThere && !!call && mayFail(reader, call);
}

function showsAbsence<N extends Located>(reader: Reader<N>, fact: Fact<N>, holder: Variable<N>): boolean {
  return variableOf(reader, missingBy(reader, fact)) === holder;
}

/** The first use that takes the result for granted, unless a check comes before it. */
export function uncheckedUseOf<N extends Located>(
  reader: Reader<N>,
  result: N,
  assumes: (use: N) => boolean,
): N | undefined {
  if (assumes(result)) return result;
  const holder = reader.variableInitializedBy(result);
  if (holder?.kind !== "local" || holder.writes.length > 0) return undefined;
  return holder.reads.find((read) => assumes(read) && !isHolderChecked(reader, holder, read));
}

/** Whether the code checks a result before it uses it. */

import { type Fact, knownAt } from "../../src/analysis/facts.ts";
import { callOn } from "../../src/analysis/pipeline.ts";
import { absentBy } from "../../src/analysis/presence.ts";
import { ancestorsOf, contains, lyingIn, placeOf, precedes, variableOf } from "../../src/analysis/tree.ts";
import type { Located, Reader, Variable } from "../../src/analysis/view.ts";

const ASSERTS = /^(?:await )?(?:[\w$]+\.)*(?:assert|expect|check|verify|ensure|invariant|require|should)/i;

/** Whether a test or an assertion of the variable that holds the result comes before one of its reads. */
export function isHolderChecked<N extends Located>(reader: Reader<N>, holder: Variable<N>, use: N): boolean {
  const isChecked = (fact: Fact<N>): boolean =>
    lyingIn(holder.reads, fact.test).length > 0 && !showsAbsence(reader, fact, holder);
  if (knownAt(reader, use).some(isChecked)) return true;
  for (const outer of ancestorsOf(reader, use)) {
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
    return ASSERTS.test(reader.textOf(place.statement)) || callOn(reader, read)?.name === "orElseThrow";
  });
}

function showsAbsence<N extends Located>(reader: Reader<N>, fact: Fact<N>, holder: Variable<N>): boolean {
  const call = reader.callOf(fact.test);
  if (call && variableOf(reader, call.receiver) === holder) return call.name === (fact.holds ? "isEmpty" : "isPresent");
  const test = reader.expressionOf(fact.test);
  const isMinusOne = test.kind === "compare" && /^-\s*1$/.test(reader.textOf(test.right));
  if (isMinusOne) return test.operator === (fact.holds ? "==" : "!=");
  return variableOf(reader, absentBy(reader, fact)) === holder;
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

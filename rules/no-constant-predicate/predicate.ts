/** A predicate as every kind of finding reads it. */

import { outcomesOf } from "#analysis/flow";
import { type Formula, formulaOf, type PredicateLanguage } from "#analysis/predicates";
import { type Call, type Callback, type ComparedBy, type Located, subtreeOf } from "#analysis/syntax";
import type { Printer } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

export type Found = Finding<MessageId>;

export interface Language<N extends Located> extends PredicateLanguage<N> {
  readonly printer: Printer<N>;
  /** Whether comparing the value with itself can be a test for `NaN`. */
  mayTestForNaN(value: N, operator: string, by: ComparedBy): boolean;
  /** Whether the call asks if there is a match, of a list that can be searched again. */
  isRepeatable(call: Call<N>): boolean;
}

/** A call, and the function that it is given. */
export interface Site<N> {
  readonly call: Call<N>;
  readonly argument: N;
  readonly callback: Callback<N>;
}

/** What a predicate gives, and what it branches on. */
export function conditionsOf<N extends Located>(language: Language<N>, { callback }: Site<N>): Formula<N>[] {
  const { reader } = language;
  const isStatement = (node: N): boolean => /^(?:block|if)$/.test(reader.statementOf(node).kind);
  const branches = [...subtreeOf(reader, callback.body, isStatement), ...(callback.result ? [callback.result] : [])];
  const tests = branches.flatMap((node) => {
    const branch = isStatement(node) ? reader.statementOf(node) : reader.expressionOf(node);
    return branch.kind === "if" || branch.kind === "choice" ? [branch.test] : [];
  });
  return [...new Set([...tests, ...outcomesOf(reader, callback)])].map((node) => formulaOf(language, callback, node));
}

export function firstFinding<N>(
  conditions: readonly Formula<N>[],
  find: (condition: Formula<N>) => Found | undefined,
): Found | undefined {
  for (const condition of conditions) {
    const found = find(condition);
    if (found) return found;
  }
  return undefined;
}

/** Conditions whose tests of one subject settle them. */

import { type Callback, ELEMENT, type Located, precedes } from "#analysis/syntax";
import { outcomeOf } from "./cases.ts";
import { type Formula, formulaOf, partsOf, type PredicateLanguage, type Test, testsIn } from "./formula.ts";
import { isSteady } from "./steadiness.ts";

export interface Contradiction<N> {
  readonly formula: Formula<N>;
  readonly holds: boolean;
  /** The first of the tests that settle it. */
  readonly test: Test<N>;
}

/** The smallest part of a condition that always gives the same. */
export function contradictionIn<N extends Located>(
  language: PredicateLanguage<N>,
  callback: Callback<N>,
  condition: Formula<N>,
): Contradiction<N> | undefined {
  for (const formula of partsOf(condition)) {
    const found = formula.kind === "not" ? undefined : settling(language, callback, formula);
    if (found) return found;
  }
  return undefined;
}

/** Whether no element that has passed the earlier predicates can pass this one. */
export function isRuledOutBy<N extends Located>(
  language: PredicateLanguage<N>,
  earlier: readonly Callback<N>[],
  callback: Callback<N>,
): boolean {
  const chain = [...earlier, callback];
  const parts = chain.flatMap((each) => (each.result ? [formulaOf(language, each, each.result)] : []));
  if (parts.length < chain.length || chain.some(({ parameters }) => parameters.length !== 1)) return false;
  const found = settling(language, callback, { kind: "and", node: callback.node, parts });
  return (
    found?.holds === false &&
    found.test.subject.includes(ELEMENT) &&
    chain.every((each) => isSteady(language.reader, each, each.body))
  );
}

export function outcomeFor<N extends Located>(
  language: PredicateLanguage<N>,
  formula: Formula<N>,
  { subject, operand }: Test<N>,
): boolean | undefined {
  return outcomeOf(formula, subject, () => (operand ? language.domainOf(operand) : "real"));
}

function settling<N extends Located>(
  language: PredicateLanguage<N>,
  callback: Callback<N>,
  formula: Formula<N>,
): Contradiction<N> | undefined {
  const { reader } = language;
  const all = testsIn(formula);
  for (const subject of new Set(all.map((test) => test.subject))) {
    const tests = all.filter((test) => test.subject === subject);
    const [test, last] = [tests[0], tests.at(-1)];
    if (!test || !last) continue;
    const isSize = !!test.operand && reader.expressionOf(test.operand).kind === "size";
    const holds = tests.length > 1 || isSize ? outcomeFor(language, formula, test) : undefined;
    if (holds === undefined) continue;
    const between = all.filter(
      (other) => other.subject !== subject && precedes(test.node, other.node) && precedes(other.node, last.node),
    );
    const mayChange = between.some(({ node }) => reader.effectsOf(node).length > 0);
    if (!mayChange && isSteady(reader, callback, last.node)) return { formula, holds, test };
  }
  return undefined;
}

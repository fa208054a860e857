/** What is wrong with a predicate in either language. */

import { headOfCallback, outcomesOf } from "#analysis/flow";
import {
  contradictionIn,
  fingerprintOf,
  type Formula,
  formulaOf,
  isRuledOutBy,
  isSteady,
  type PredicateLanguage,
  testsIn,
} from "#analysis/predicates";
import {
  type Call,
  type Callback,
  type ComparedBy,
  fromName,
  type Located,
  type Reader,
  subtreeOf,
  type Variable,
} from "#analysis/syntax";
import { type Printer, quote } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";
import { otherOperator, separateSearches } from "./rewrites.ts";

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

export function faultyLogic<N extends Located>(
  language: Language<N>,
  site: Site<N>,
  conditions: readonly Formula<N>[],
): Found | undefined {
  for (const condition of conditions) {
    const found = selfComparison(language, site, condition) ?? contradiction(language, site, condition);
    if (found) return found;
  }
  const earlier = filtersBefore(language.reader, site.call);
  const isRuledOut = earlier.length > 0 && isRuledOutBy(language, earlier, site.callback);
  return isRuledOut ? { at: fromName(site.call), messageId: "ruledOut" } : undefined;
}

function selfComparison<N extends Located>(
  language: Language<N>,
  { callback }: Site<N>,
  condition: Formula<N>,
): Found | undefined {
  const { reader } = language;
  const isAlike = ({ left, right }: { left: N; right: N }): boolean =>
    fingerprintOf(reader, callback, left) === fingerprintOf(reader, callback, right);
  for (const { node } of testsIn(condition)) {
    const test = reader.expressionOf(node);
    const isSelf =
      test.kind === "compare" && isAlike(test) && !language.mayTestForNaN(test.left, test.operator, test.by);
    const sides = isSelf ? test : sidesOfMethod(reader, test.kind === "compare" ? test.left : node);
    if (!sides || !isAlike(sides) || !isSteady(reader, callback, sides.left)) continue;
    return { at: node, messageId: "selfComparison", data: { value: quote(reader.textOf(sides.left)) } };
  }
  return undefined;
}

const COMPARES = /^(?:compareTo(?:IgnoreCase)?|localeCompare|startsWith|endsWith|isBefore|isAfter)$/;

function sidesOfMethod<N extends Located>(reader: Reader<N>, node: N): { left: N; right: N } | undefined {
  const { name = "", receiver, args: [argument, ...others] = [] } = reader.callOf(node) ?? {};
  return COMPARES.test(name) && receiver && argument && others.length === 0
    ? { left: receiver, right: argument }
    : undefined;
}

function contradiction<N extends Located>(
  language: Language<N>,
  site: Site<N>,
  condition: Formula<N>,
): Found | undefined {
  const found = contradictionIn(language, site.callback, condition);
  if (!found) return undefined;
  const { reader } = language;
  const { formula, holds, test } = found;
  const compared = reader.expressionOf(test.node);
  const subject = test.operand ?? (compared.kind === "compare" ? compared.left : test.node);
  const data = { outcome: String(holds), subject: quote(reader.textOf(subject)) };
  const swap = otherOperator(language, found);
  const at = reader.unwrap(formula.node);
  if (!swap) return { at, messageId: "settled", data };
  return {
    at,
    messageId: "wrongOperator",
    data: { ...data, operator: formula.kind === "and" ? "||" : "&&" },
    rewrites: [swap, separateSearches(language, site, found)],
  };
}

const MOST_FILTERS = 8;

function filtersBefore<N extends Located>(reader: Reader<N>, { receiver }: Call<N>): Callback<N>[] {
  const filters: Callback<N>[] = [];
  let step = receiver && reader.callOf(receiver);
  while (step?.name === "filter" && filters.length < MOST_FILTERS) {
    const callback = step.args[0] && reader.callbackOf(step.args[0]);
    if (callback) filters.unshift(callback);
    step = step.receiver && reader.callOf(step.receiver);
  }
  return filters;
}

/** Several exits that all give the same. With one exit, or with work to do, that is on purpose. */
export function sameReturns<N extends Located>(
  reader: Reader<N>,
  { call, argument, callback }: Site<N>,
  mayGiveNothing = false,
): Found | undefined {
  const truths = outcomesOf(reader, callback).map((outcome) => {
    const expression = reader.expressionOf(outcome);
    return expression.kind === "constant" ? Boolean(expression.value) : undefined;
  });
  const [truth, ...others] = mayGiveNothing ? [...truths, false] : truths;
  if (truth === undefined || others.length === 0 || others.some((other) => other !== truth)) return undefined;
  if (!mayGiveNothing && !isSteady(reader, callback, callback.body)) return undefined;
  return {
    at: headOfCallback(reader, argument, callback),
    messageId: "sameReturns",
    data: { method: call.name, outcome: `${truth}` },
  };
}

/** `variables` are those of all the parameters. */
export function unreadElement<N extends Located>(
  reader: Reader<N>,
  { call, argument, callback }: Site<N>,
  variables: readonly Variable<N>[],
): Found | undefined {
  const [element] = variables;
  if (!element || variables.some(({ reads }) => reads.length > 0)) return undefined;
  const isInPlace = reader.unwrap(argument) === callback.node;
  const isOnPurpose =
    /^(?:_|\$$|ignored?$|unused)/.test(element.name) ||
    outcomesOf(reader, callback).every((outcome) => reader.expressionOf(outcome).kind === "constant");
  if (!isInPlace || isOnPurpose || !isSteady(reader, callback, callback.body)) return undefined;
  return { at: element.declarator, messageId: "unreadElement", data: { name: element.name, method: call.name } };
}

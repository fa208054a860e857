/** Whether a list can be empty at a place. */

import { compares, mirrored, negated } from "./comparison.ts";
import { isLogging, mayFail } from "./failing.ts";
import { type Fact, factsAt, factsFrom } from "./facts.ts";
import { isGroup } from "./groups.ts";
import { callOn } from "./pipeline.ts";
import { isNullish } from "./presence.ts";
import {
  ancestorsOf,
  contains,
  isConstant,
  listReadAtZero,
  lyingIn,
  numberOf,
  originOf,
  placeOf,
  precedes,
} from "./tree.ts";
import { rootOf, statementsOf, subtreeOf, variableOf } from "./tree.ts";
import type { Call, Located, Reader, Variable } from "./view.ts";

/** `checked` is a list that the code has tested, or made, in a way that cannot be read: a report may well be wrong. */
export type Emptiness = "non-empty" | "checked" | "unchecked";

const KEEPS_SIZE =
  /^(?:map(?:To\w+)?|sort|sorted|toSorted|reverse|reversed|toReversed|distinct|stream|parallelStream|parallel|sequential|boxed|peek|fill|chars|codePoints|toList|toArray|keys|values|entries|keySet|entrySet|clone)$/;
const GROWS = /^(?:push|unshift|add|addFirst|addLast|offer|put|set)$/;
const SHRINKS = /^(?:pop|shift|clear|poll\w*|remove\w*|retainAll)$/;
const CHECKS_ITS_ARGUMENT = /^(?:assert|check|require|ensure|verify|validate|expect|notEmpty)/i;

/** `isMadeNonEmpty` knows the language's literals and types. */
export function emptinessOf<N extends Located>(
  reader: Reader<N>,
  list: N,
  at: N,
  isMadeNonEmpty: (list: N) => boolean,
): Emptiness {
  const facts = factsAt(reader, at);
  let emptiness: Emptiness = "unchecked";
  for (const form of formsOf(reader, list)) {
    const isShown = facts.some((fact) => showsElement(reader, fact, form) && !isOutdated(reader, fact, form, at));
    if (isShown || isMadeNonEmpty(form) || hasGrown(reader, form, at)) {
      return "non-empty";
    }
    if (isCheckedSomehow(reader, form, at, facts) || isGroup(reader, form)) emptiness = "checked";
  }
  return emptiness;
}

/** The list, and those that it was made from in ways that keep an element. */
function* formsOf<N extends Located>(reader: Reader<N>, list: N): Generator<N> {
  const seen = new Set<N>();
  for (let form: N | undefined = list; form && !seen.has(form);) {
    seen.add(form);
    yield form;
    const variable: Variable<N> | undefined = variableOf(reader, form);
    const call: Call<N> | undefined = reader.callOf(form);
    if (variable) form = variable.writes.length === 0 ? variable.initializer : undefined;
    else if (call && /^(?:stream|from|copyOf|asList|keys|values|entries)$/.test(call.name) && call.args[0])
      form = call.args[0];
    else if (call?.name === "limit") form = (numberOf(reader, call.args[0]) ?? 0) > 0 ? call.receiver : undefined;
    else if (call?.name === "collect" || (call?.name === "slice" && call.args.length === 0)) form = call.receiver;
    else if (call) form = KEEPS_SIZE.test(call.name) ? call.receiver : undefined;
    else form = copiedBy(reader, form);
  }
}

/** `xs` in `[...xs]` and `new ArrayList<>(xs)`. */
function copiedBy<N extends Located>(reader: Reader<N>, node: N): N | undefined {
  const copied = /^\[\s*\.\.\.([\w$.]+)\s*\]$|^new \w+(?:<[^()]*>)?\(([\w$.]+)\)$/.exec(reader.textOf(node));
  const text = copied?.[1] ?? copied?.[2];
  if (text === undefined) return undefined;
  for (const part of subtreeOf(reader, node)) if (reader.textOf(part) === text) return part;
  return undefined;
}

export function showsElement<N extends Located>(reader: Reader<N>, { test, holds }: Fact<N>, list: N): boolean {
  const isSize = (node: N): boolean => {
    const size = reader.expressionOf(originOf(reader, node));
    return size.kind === "size" && reader.same(size.of, list);
  };
  const isSample = (node: N): boolean => {
    let read = firstValueOf(reader, node);
    // `xs[0]?.name` has a value only if there is an element.
    for (let part = reader.expressionOf(read); part.kind === "member"; part = reader.expressionOf(read)) read = part.of;
    const sampled = listReadAtZero(reader, read);
    return !!sampled && reader.same(sampled, list);
  };
  if (isSize(test) || isSample(test)) return holds;
  const origin = originOf(reader, test);
  if (origin !== test && !variableOf(reader, origin)) {
    return factsFrom(reader, origin, holds).some(
      (fact) => precedes(fact.test, test) && showsElement(reader, fact, list),
    );
  }
  const expression = reader.expressionOf(test);
  if (expression.kind === "is-empty") return !holds && reader.same(expression.of, list);
  if (expression.kind !== "compare") return false;
  const operator = holds ? expression.operator : negated(expression.operator);
  const sides = [
    [expression.left, operator, expression.right],
    [expression.right, mirrored(operator), expression.left],
  ] as const;
  return sides.some(([subject, relation, other]) => {
    const bound = numberOf(reader, originOf(reader, other));
    if (isSize(subject)) return bound === undefined ? relation === ">" : !compares(0, relation, bound);
    // A script's missing element is `undefined`, which also passes `!== null`.
    const isStrictlyNull = isConstant(reader, other, null) && /[=!]==/.test(reader.textOf(test));
    return isSample(subject) && relation === "!=" && isNullish(reader, other) && !isStrictlyNull;
  });
}

/** Whether the list loses an element after a test that allowed it to have just one. */
function isOutdated<N extends Located>(reader: Reader<N>, { test, holds }: Fact<N>, list: N, at: N): boolean {
  const comparison = reader.expressionOf(test);
  if (comparison.kind === "compare") {
    const [left, right] = [comparison.left, comparison.right].map((side) =>
      reader.expressionOf(side).kind === "size" ? 1 : numberOf(reader, side),
    );
    if (left === undefined || right === undefined || compares(left, comparison.operator, right) !== holds) return false;
  }
  const between = { range: [test.range[1], at.range[0]] } as const;
  return lyingIn(variableOf(reader, list)?.reads ?? [], between).some((read) => {
    const place = SHRINKS.test(callOn(reader, read)?.name ?? "") ? placeOf(reader, read) : undefined;
    return !!place && contains(place.block, at) && precedes(place.statement, at);
  });
}

/** Like `originOf`, but also for a variable that is assigned only later. */
function firstValueOf<N extends Located>(reader: Reader<N>, node: N): N {
  const { initializer, writes = [] } = variableOf(reader, node) ?? {};
  return originOf(reader, initializer && writes.every((write) => precedes(node, write)) ? initializer : node);
}

/** Whether a statement that always runs before the place adds to the list. */
function hasGrown<N extends Located>(reader: Reader<N>, list: N, at: N): boolean {
  return earlierUsesOf(reader, list, at).some(({ statement, block }) => {
    const view = reader.statementOf(statement);
    const call = view.kind === "expression" ? reader.callOf(view.expression) : undefined;
    return contains(block, at) && !!call?.receiver && GROWS.test(call.name) && reader.same(call.receiver, list);
  });
}

function isCheckedSomehow<N extends Located>(reader: Reader<N>, list: N, at: N, facts: readonly Fact<N>[]): boolean {
  const mentionsList = (node: N): boolean => {
    for (const part of subtreeOf(reader, node))
      if (part.range[1] - part.range[0] === width(list) && reader.same(part, list)) return true;
    return false;
  };
  if (facts.some((fact) => !isPlainTest(reader, fact.test, list) && mentionsList(fact.test))) return true;
  for (const outer of ancestorsOf(reader, at)) {
    const statement = reader.statementOf(outer);
    if (statement.kind === "switch" && mentionsList(originOf(reader, statement.subject))) return true;
    if (statement.kind === "for-each" && contains(statement.body, at) && reader.same(statement.source, list))
      return true;
  }
  return earlierUsesOf(reader, list, at).some(({ statement, block }) => {
    if (!contains(block, at)) return false;
    const view = reader.statementOf(statement);
    if (view.kind === "switch") return mentionsList(view.subject);
    // `if (xs.isEmpty()) xs.add(fallback)`, or a guard that fails in a way of its own.
    if (view.kind === "if")
      return !isNullTest(reader, view.test, list) && mentionsList(view.test) && repairs(reader, view.then, list);
    return (
      view.kind === "expression" &&
      CHECKS_ITS_ARGUMENT.test(reader.textOf(view.expression).replace(/^[A-Z]\w*\./, "")) &&
      !/NonNull|NotNull/.test(reader.textOf(view.expression))
    );
  });
}

/** Whether a branch may fill the list, or fail. One that only logs does neither. */
function repairs<N extends Located>(reader: Reader<N>, branch: N, list: N): boolean {
  const root = rootOf(reader, list);
  const isWithinReach = root?.kind !== "local" && root?.kind !== "parameter";
  return [...subtreeOf(reader, branch)].some((node) => {
    const expression = reader.expressionOf(node);
    if (expression.kind === "assign") return rootOf(reader, expression.target) === root;
    const call = reader.callOf(node);
    if (!call || isLogging(reader, call)) return false;
    const isHandedList = [call.receiver, ...call.args].some((part) => part && reader.same(part, list));
    return isHandedList || isWithinReach || mayFail(reader, call);
  });
}

function width({ range }: Located): number {
  return range[1] - range[0];
}

/** A test that is understood, and leaves the empty list possible: for null, or of the size against a number. */
function isPlainTest<N extends Located>(reader: Reader<N>, test: N, list: N): boolean {
  const expression = reader.expressionOf(test);
  const isOfSize = expression.kind === "is-empty" || expression.kind === "size";
  if (isOfSize || isNullTest(reader, test, list) || reader.callOf(test)?.name === "isArray") return true;
  if (expression.kind !== "compare") return false;
  const sides = [expression.left, expression.right];
  return (
    sides.some((side) => reader.expressionOf(side).kind === "size") &&
    sides.some((side) => numberOf(reader, side) !== undefined)
  );
}

function isNullTest<N extends Located>(reader: Reader<N>, test: N, list: N): boolean {
  const expression = reader.expressionOf(test);
  if (expression.kind === "not") return isNullTest(reader, expression.operand, list);
  return (
    reader.same(test, list) ||
    (expression.kind === "compare" && [expression.left, expression.right].some((side) => reader.same(side, list)))
  );
}

const MOST_EARLIER_USES = 50;

function earlierUsesOf<N extends Located>(reader: Reader<N>, list: N, at: N): { statement: N; block: N }[] {
  const start = reader.functionOf(at)?.range[0] ?? 0;
  const reads = lyingIn(rootOf(reader, list)?.reads ?? [], { range: [start, at.range[0]] });
  return reads.slice(-MOST_EARLIER_USES).flatMap((read) => {
    const place = placeOf(reader, read);
    return place && precedes(place.statement, at) ? [place] : [];
  });
}

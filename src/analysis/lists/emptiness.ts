/** Whether a list can be empty at a place. */

import { type Fact, factsAt, factsFrom, isNullish, mayRemove } from "#analysis/flow";
import {
  type Call,
  callOn,
  compares,
  contains,
  isConstant,
  listReadAtZero,
  type Located,
  lyingIn,
  mirrored,
  negated,
  numberOf,
  originOf,
  placeOf,
  precedes,
  type Reader,
  statementsOf,
  subtreeOf,
  variableOf,
} from "#analysis/syntax";
import { hasPassedFilter } from "./filtered-lists.ts";
import { isGroup } from "./groups.ts";
import { earlierUsesOf, isCheckedSomehow } from "./list-checks.ts";
import { formsOf } from "./list-forms.ts";
import type { ArgumentsFor } from "./origins.ts";

/**
 * `checked` is a list that the code has tested, or made, in a way that cannot be read: a report may well be wrong.
 * `callers-check` is a parameter of a private function that every caller tests.
 */
export type Emptiness = "non-empty" | "checked" | "callers-check" | "unchecked";

export interface ListLanguage<N> {
  /** Knows the language's literals and types. */
  isMadeNonEmpty(list: N): boolean;
  readonly argumentsFor: ArgumentsFor<N>;
}

/** How many lists that one was made from, by a choice or a loop, are looked at in turn. */
const DEEPEST_SOURCE = 3;

export function emptinessOf<N extends Located>(
  reader: Reader<N>,
  list: N,
  at: N,
  language: ListLanguage<N>,
  depth = 0,
): Emptiness {
  const facts = factsAt(reader, at);
  const isSeenTo = (source: N): boolean =>
    depth < DEEPEST_SOURCE && emptinessOf(reader, source, source, language, depth + 1) !== "unchecked";
  const forms = [...formsOf(reader, list)];
  const isNonEmpty = (form: N): boolean =>
    facts.some((fact) => showsElement(reader, fact, form) && !isOutdated(reader, fact, form, at)) ||
    language.isMadeNonEmpty(form) ||
    hasGrown(reader, form, at);
  const isChecked = (form: N): boolean => {
    const choice = reader.expressionOf(form);
    return (
      isCheckedSomehow(reader, form, at, facts) ||
      isGroup(reader, form) ||
      hasPassedFilter(reader, form, (fact, tested) => showsElement(reader, fact, tested)) ||
      facts.some((fact) => showsElementOfDerived(reader, fact, form)) ||
      isFilledByLoop(reader, form, at, isSeenTo) ||
      (choice.kind === "choice" && isSeenTo(choice.then) && isSeenTo(choice.otherwise))
    );
  };
  if (forms.some(isNonEmpty)) return "non-empty";
  if (forms.some(isChecked)) return "checked";
  const isLeftToCallers = depth < DEEPEST_SOURCE && isCheckedByCallers(reader, forms.at(-1) ?? list, language, depth);
  return isLeftToCallers ? "callers-check" : "unchecked";
}

/** A caller that only happens to pass a literal is no guard. */
function isCheckedByCallers<N extends Located>(
  reader: Reader<N>,
  list: N,
  { argumentsFor }: ListLanguage<N>,
  depth: number,
): boolean {
  const parameter = variableOf(reader, list);
  const passed = parameter?.kind === "parameter" && parameter.writes.length === 0 ? argumentsFor(parameter) : undefined;
  const byGuards = { argumentsFor, isMadeNonEmpty: () => false };
  return (
    !!passed?.length && passed.every((each) => emptinessOf(reader, each, each, byGuards, depth + 1) !== "unchecked")
  );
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
  if (expression.kind === "element-guard") return holds === expression.whenFilled && reader.same(expression.list, list);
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

/** `const ages = users.map(…); if (ages.length > 0)` shows an element of `users`, as a filter of it would. */
function showsElementOfDerived<N extends Located>(reader: Reader<N>, fact: Fact<N>, list: N): boolean {
  return [...subtreeOf(reader, fact.test)].some((part) => {
    const initializer = variableOf(reader, part)?.initializer;
    const step = initializer && reader.callOf(initializer);
    if (!step || !showsElement(reader, fact, part)) return false;
    const source = step.name === "filter" ? (step.receiver ?? initializer) : initializer;
    return [...formsOf(reader, source)].some((form) => reader.same(form, list));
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
    const place = mayRemove(reader, callOn(reader, read)) ? placeOf(reader, read) : undefined;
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
  return earlierUsesOf(reader, list, at).some(
    ({ statement, block }) => contains(block, at) && grows(reader, statement, list),
  );
}

/** Whether each round of an earlier loop adds to the list, where the loop counts or walks a list that `isSeenTo`. */
function isFilledByLoop<N extends Located>(
  reader: Reader<N>,
  list: N,
  at: N,
  isSeenTo: (source: N) => boolean,
): boolean {
  return earlierUsesOf(reader, list, at).some(({ statement, block }) => {
    const loop = [statement, reader.parentOf(block)]
      .map((node) => node && reader.statementOf(node))
      .find((view) => view?.kind === "for" || view?.kind === "for-each");
    if (!loop || !statementsOf(reader, loop.body).some((part) => grows(reader, part, list))) return false;
    return loop.kind === "for" || isSeenTo(loop.source);
  });
}

/** `splice` and `addAll` may add nothing. After a `set` there is an element, whether or not it is new. */
function leavesElement<N extends Located>({ library }: Reader<N>, call: Call<N>): boolean {
  return (
    call.name === "set" || (library.is(call, "adds") && !library.is(call, "removes") && !call.name.endsWith("All"))
  );
}

function grows<N extends Located>(reader: Reader<N>, node: N, list: N): boolean {
  const statement = reader.statementOf(node);
  const call = statement.kind === "expression" ? reader.callOf(statement.expression) : undefined;
  return !!call?.receiver && leavesElement(reader, call) && reader.same(call.receiver, list);
}

/** A loop that looks for an element, and what it does with the answer. */

import { factsFrom } from "#analysis/flow";
import {
  booleanOf,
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
import { allOf, type Match, matchOf, nestedWalksOf, type Predicate, skipsElement, testsOf } from "./match.ts";
import { isPrivateTo, readsOfWalkIn, type Walk } from "./walk.ts";

export interface Search<N> {
  readonly walk: Walk<N>;
  readonly predicate: Predicate<N>;
  readonly locals: readonly Variable<N>[];
  /** Whether the loop ends at the first match. */
  readonly stops: boolean;
  /** The loop with its label. */
  readonly statement: N;
  /** The statement that acts on a match: a `return` or an assignment. */
  readonly action: N;
  /** What a match returns or assigns. An accumulator such as `any ||= test` has a boolean here. */
  readonly found: N | boolean | undefined;
  /** The test that an accumulator takes in. The variable ends with this test's own value, whatever its type. */
  readonly accumulated?: N;
  readonly sink: ReturnSink<N> | VariableSink<N>;
}

interface ReturnSink<N> {
  readonly kind: "return";
  /** The `return` or `throw` that follows the loop. */
  readonly miss: N | undefined;
}

interface VariableSink<N> {
  readonly kind: "variable";
  readonly variable: Variable<N>;
  /** Whether it still has its declared value when the loop starts, and nothing has read it. */
  readonly isUntouched: boolean;
}

export function searchOf<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  match = matchOf(reader, walk),
): Search<N> | undefined {
  const [action, exit, ...others] = match.hit;
  if (!action || others.length > 0 || !match.locals.every((local) => isPrivateTo(reader, local, walk.node)))
    return undefined;
  const parent = reader.parentOf(walk.node);
  const statement = parent && reader.statementOf(parent).kind === "labelled" ? parent : walk.node;
  const isIdleExit = !!exit && skipsElement(reader, walk, exit) && nestedWalksOf(match.predicate).length === 0;
  const search =
    reader.statementOf(action).kind === "return" && !exit
      ? returning(reader, walk, match, action, statement)
      : assigning(reader, walk, isIdleExit ? { ...match, hit: [action] } : match, statement);
  if (!search || testsOf(search.predicate).length === 0) return undefined;
  // The answer may come from the outermost loop's element only.
  const { found } = search;
  const usesInner =
    typeof found === "object" &&
    nestedWalksOf(search.predicate).some((inner) => readsOfWalkIn(inner, found).length > 0);
  return usesInner ? undefined : search;
}

function returning<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  { predicate, locals }: Match<N>,
  action: N,
  statement: N,
): Search<N> | undefined {
  const returned = reader.statementOf(action);
  if (returned.kind !== "return" || walk.conditions.length > 0) return undefined;
  const place = placeOf(reader, statement);
  const next = place?.statement === statement ? place.siblings[place.index + 1] : undefined;
  const miss = next && /return|throw/.test(reader.statementOf(next).kind) ? next : undefined;
  const stops = walk.form !== "callback";
  return { walk, predicate, locals, stops, statement, action, found: returned.value, sink: { kind: "return", miss } };
}

function assigning<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  match: Match<N>,
  statement: N,
): Search<N> | undefined {
  const [action, exit] = match.hit;
  const update = action && updateOf(reader, action);
  if (!action || !update) return undefined;
  const { variable } = update;
  const isUntouched = isUntouchedBefore(reader, variable, statement);
  const initial = isUntouched ? booleanOf(reader, variable.initializer) : undefined;
  /** Whether a test, with this outcome, says that the flag has not changed yet. */
  const isUnset = (test: N, holds: boolean): boolean => {
    const [fact, ...more] = factsFrom(reader, test, holds);
    return more.length === 0 && variableOf(reader, fact?.test) === variable && fact?.holds === initial;
  };
  const leaves = (node: N | undefined): boolean => {
    const jump = node && reader.statementOf(node);
    return jump?.kind === "break" && (jump.target === walk.node || jump.target === statement);
  };
  const check = exit && reader.statementOf(exit);
  const [onCheck, ...afterCheck] = check?.kind === "if" && !check.otherwise ? statementsOf(reader, check.then) : [];
  const checksFlag = check?.kind === "if" && leaves(onCheck) && afterCheck.length === 0 && isUnset(check.test, false);
  const waitsForFlag = walk.conditions.length > 0 && walk.conditions.every(({ test, holds }) => isUnset(test, holds));
  if (walk.conditions.length > 0 && !waitsForFlag) return undefined;
  const jump = exit && reader.statementOf(exit);
  const leavesInnerOnly =
    jump?.kind === "break" && nestedWalksOf(match.predicate).some(({ node }) => node === jump.target);
  if (exit && !leaves(exit) && !checksFlag && !leavesInnerOnly) return undefined;

  const stopsOnFlag = checksFlag || waitsForFlag;
  // `found = test; if (found) break;` is an accumulator too.
  const isTest = !update.accumulates && stopsOnFlag && booleanOf(reader, update.value) === undefined && !leaves(exit);
  const accumulates = update.accumulates ?? (isTest && initial !== undefined ? { settled: !initial } : undefined);
  if (accumulates && (leaves(exit) || leavesInnerOnly || initial !== !accumulates.settled)) return undefined;
  if (stopsOnFlag && !accumulates && booleanOf(reader, update.value) === initial) return undefined;
  if (isTest && nestedWalksOf(match.predicate).length > 0) return undefined;
  const whole = accumulates
    ? within(match.predicate, { kind: "test", test: update.value, holds: accumulates.settled })
    : match.predicate;
  const found = accumulates ? accumulates.settled : update.value;
  const isFlag = initial !== undefined && (accumulates || booleanOf(reader, update.value) === !initial);
  const predicate = isFlag ? without(reader, whole, isUnset) : whole;
  const readsItself = [
    ...testsOf(predicate),
    ...match.locals.map(({ declarator }) => declarator),
    walk.source,
    ...(typeof found === "object" ? [found] : []),
  ].some((part) => lyingIn(variable.reads, part).length > 0);
  if (readsItself || contains(walk.node, variable.declarator)) return undefined;
  const stops = leaves(exit) || stopsOnFlag;
  return {
    walk,
    predicate,
    locals: match.locals,
    stops,
    statement,
    action,
    found,
    accumulated: accumulates && update.value,
    sink: { kind: "variable", variable, isUntouched },
  };
}

export interface Update<N> {
  readonly variable: Variable<N>;
  readonly target: N;
  /** The new value; for an accumulator, the test that it takes in. */
  readonly value: N;
  /** For `x ||= test`, `x = x && test`, `x |= test`: the value that it keeps, and whether the test still runs then. */
  readonly accumulates: { readonly settled: boolean; readonly isLazy?: boolean } | undefined;
}

/** A statement, or a callback's one expression, that gives a variable a new value. */
export function updateOf<N extends Located>(reader: Reader<N>, node: N): Update<N> | undefined {
  const statement = reader.statementOf(node);
  if (statement.kind !== "expression" && statement.kind !== "other") return undefined;
  const assignment = reader.expressionOf(statement.kind === "expression" ? statement.expression : node);
  const variable = assignment.kind === "assign" ? variableOf(reader, assignment.target) : undefined;
  if (assignment.kind !== "assign" || !assignment.value || !variable) return undefined;
  const { operator, target, value } = assignment;
  const accumulating = (sign: string, test: N, isLazy: boolean): Update<N> => ({
    variable,
    target,
    value: test,
    accumulates: { settled: sign === "or" || sign.startsWith("|"), isLazy },
  });
  if (/^(?:\|\|?|&&?)=$/.test(operator)) return accumulating(operator, value, operator.length === 3);
  if (operator !== "=") return undefined;
  const joined = reader.expressionOf(value);
  if (joined.kind === "and" || joined.kind === "or" || (joined.kind === "binary" && /^[|&]$/.test(joined.operator))) {
    const sign = joined.kind === "binary" ? joined.operator : joined.kind;
    if (variableOf(reader, joined.left) === variable) return accumulating(sign, joined.right, joined.kind !== "binary");
    if (variableOf(reader, joined.right) === variable) return accumulating(sign, joined.left, false);
  }
  if (joined.kind === "choice") {
    const { test, then, otherwise } = joined;
    if (booleanOf(reader, then) === true && variableOf(reader, otherwise) === variable)
      return accumulating("or", test, false);
    if (booleanOf(reader, otherwise) === false && variableOf(reader, then) === variable)
      return accumulating("and", test, false);
  }
  return { variable, target, value, accumulates: undefined };
}

export function isUntouchedBefore<N extends Located>(reader: Reader<N>, variable: Variable<N>, loop: N): boolean {
  const { statement, kind, reads, writes } = variable;
  if (
    kind !== "local" ||
    !statement ||
    !precedes(statement, loop) ||
    reader.parentOf(statement) !== reader.parentOf(loop)
  )
    return false;
  const owner = reader.functionOf(loop);
  const isElsewhere = (write: N): boolean => !contains(loop, write) && reader.functionOf(write) !== owner;
  return ![reads[0], writes[0]].some((use) => use && precedes(use, loop)) && !writes.some(isElsewhere);
}

/** The predicate with one more test at its innermost level. */
function within<N>(predicate: Predicate<N>, test: Predicate<N>): Predicate<N> {
  if (predicate.kind === "some") return { ...predicate, predicate: within(predicate.predicate, test) };
  const last = predicate.kind === "and" ? predicate.parts.at(-1) : undefined;
  return predicate.kind === "and" && last
    ? allOf(...predicate.parts.slice(0, -1), within(last, test))
    : allOf(predicate, test);
}

/** The predicate without the conjuncts that hold until the first match anyway, such as `!found`. */
function without<N extends Located>(
  reader: Reader<N>,
  predicate: Predicate<N>,
  isIdle: (test: N, holds: boolean) => boolean,
): Predicate<N> {
  if (predicate.kind === "and") return allOf(...predicate.parts.map((part) => without(reader, part, isIdle)));
  if (predicate.kind !== "test") return predicate;
  const facts = factsFrom(reader, predicate.test, predicate.holds);
  const kept = facts.filter(({ test, holds }) => !isIdle(test, holds));
  return kept.length === facts.length ? predicate : allOf(...kept.map((fact) => ({ kind: "test" as const, ...fact })));
}

/** What a search gives back. */
export type Answer<N> =
  /** The same, whichever element matched. */
  | { kind: "fixed" }
  | { kind: "element" | "index" }
  /** Something worked out from the element. */
  | { kind: "derived"; value: N };

export function answerOf<N extends Located>(reader: Reader<N>, { walk, found, locals }: Search<N>): Answer<N> {
  if (typeof found !== "object") return { kind: "fixed" };
  const reads = readsOfWalkIn(walk, found);
  if (locals.some((local) => lyingIn(local.reads, found).length > 0)) return { kind: "derived", value: found };
  if (reads.length === 0) return { kind: "fixed" };
  if (reads[0] !== reader.unwrap(found)) return { kind: "derived", value: found };
  if (walk.indexReads.includes(reads[0])) return { kind: "index" };
  const isWhole = walk.elementReads.includes(reads[0]) || !!walk.element;
  return isWhole ? { kind: "element" } : { kind: "derived", value: found };
}

/** What the search gives without a match, where the code shows it: `value` is missing for a bare `return` or `let x;`. */
export function missOf<N extends Located>(
  reader: Reader<N>,
  { sink, statement }: Search<N>,
): { value: N | undefined } | undefined {
  if (sink.kind === "variable") return sink.isUntouched ? { value: sink.variable.initializer } : undefined;
  const miss = sink.miss && reader.statementOf(sink.miss);
  if (miss) return miss.kind === "return" ? { value: miss.value } : undefined;
  const place = placeOf(reader, statement);
  const endsFunction =
    place?.siblings.at(-1) === statement && reader.parentOf(place.block) === reader.functionOf(statement);
  return endsFunction ? { value: undefined } : undefined;
}

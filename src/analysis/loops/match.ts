/** A loop body read as "where this holds for the element, do that". */

import {
  booleanOf,
  contains,
  type Located,
  type Reader,
  statementsOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { type Walk, walkOf } from "./walk.ts";

export type Predicate<N> =
  | { kind: "test"; test: N; holds: boolean }
  | { kind: "and" | "or"; parts: readonly Predicate<N>[] }
  /** A nested loop. */
  | { kind: "some"; walk: Walk<N>; predicate: Predicate<N> };

export interface Match<N> {
  /** An `and` of no parts where the body has no test. */
  readonly predicate: Predicate<N>;
  /** Variables that the body declares on the way to the hit. */
  readonly locals: readonly Variable<N>[];
  /** What runs for an element that passes. */
  readonly hit: readonly N[];
}

const ALWAYS = { kind: "and", parts: [] } as const;

const DEEPEST = 12;

export function matchOf<N extends Located>(reader: Reader<N>, walk: Walk<N>): Match<N> {
  return matchIn(reader, walk, walk.statements, 0);
}

export function allOf<N>(...predicates: Predicate<N>[]): Predicate<N> {
  const parts = predicates.flatMap((predicate) => (predicate.kind === "and" ? predicate.parts : [predicate]));
  return parts.length === 1 && parts[0] ? parts[0] : { kind: "and", parts };
}

/** The tests of a predicate, in the order in which they run. */
export function testsOf<N>(predicate: Predicate<N>): N[] {
  if (predicate.kind === "test") return [predicate.test];
  return predicate.kind === "some"
    ? [predicate.walk.source, ...testsOf(predicate.predicate)]
    : predicate.parts.flatMap(testsOf);
}

/** All that is worked out to decide whether an element matches: the tests, and the values of their locals. */
export function evaluatedBy<N>(predicate: Predicate<N>, locals: readonly Variable<N>[]): N[] {
  return [...testsOf(predicate), ...locals.flatMap(({ initializer }) => initializer ?? [])];
}

export function nestedWalksOf<N>(predicate: Predicate<N>): Walk<N>[] {
  if (predicate.kind === "test") return [];
  return predicate.kind === "some"
    ? [predicate.walk, ...nestedWalksOf(predicate.predicate)]
    : predicate.parts.flatMap(nestedWalksOf);
}

/** Whether a statement only goes on to the next element: `continue`, or a bare `return` in a callback. */
export function skipsElement<N extends Located>(reader: Reader<N>, walk: Walk<N>, node: N): boolean {
  const [only, ...others] = statementsOf(reader, node);
  const statement = only && others.length === 0 ? reader.statementOf(only) : undefined;
  if (walk.form === "callback") return statement?.kind === "return" && !statement.value;
  return statement?.kind === "continue" && statement.target === walk.node;
}

function matchIn<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  statements: readonly N[],
  depth: number,
): Match<N> {
  const whole = { predicate: ALWAYS, locals: [], hit: statements };
  const [first, ...rest] = statements;
  if (!first || depth > DEEPEST) return whole;
  const inner = (part: readonly N[], of = walk): Match<N> => matchIn(reader, of, part, depth + 1);
  const after = (guard: Predicate<N>, match: Match<N>): Match<N> => ({
    ...match,
    predicate: allOf(guard, match.predicate),
  });
  const statement = reader.statementOf(first);

  if (statement.kind === "declare" && rest.length > 0) {
    const match = inner(rest);
    return match.hit === rest ? whole : { ...match, locals: [...statement.variables, ...match.locals] };
  }
  if (statement.kind === "if") {
    const { test, then, otherwise } = statement;
    const others = [...(otherwise ? statementsOf(reader, otherwise) : []), ...rest];
    if (skipsElement(reader, walk, then)) return after({ kind: "test", test, holds: false }, inner(others));
    const match = after({ kind: "test", test, holds: true }, inner(statementsOf(reader, then)));
    if (others.length === 0 || (otherwise && rest.length === 0 && skipsElement(reader, walk, otherwise))) return match;
    // `if (a) hit; else if (b) hit;` with one hit. An `else` after several tests belongs to the first alone.
    const alternative = inner(others);
    const isSameHit = textOfAll(reader, match.hit) === textOfAll(reader, alternative.hit) && alternative.hit !== others;
    if (!isSameHit || (otherwise && (rest.length > 0 || match.predicate.kind !== "test"))) return whole;
    const parts = [
      match.predicate,
      ...(alternative.predicate.kind === "or" ? alternative.predicate.parts : [alternative.predicate]),
    ];
    return { predicate: { kind: "or", parts }, locals: [...match.locals, ...alternative.locals], hit: match.hit };
  }
  const nested = statement.kind === "while" ? undefined : walkOf(reader, first);
  if (nested && nested.conditions.length === 0 && (nested.form === "callback") === (walk.form === "callback")) {
    const match = inner(nested.statements, nested);
    const predicate = { kind: "some", walk: nested, predicate: match.predicate } as const;
    if (rest.length === 0) return { ...match, predicate };
    // `if (found) break;` after an inner loop that sets the flag and leaves: the outer `break` ends the hit.
    const exit = rest.length === 1 && rest[0] ? exitOnFlagOf(reader, rest[0], match.hit, nested) : undefined;
    if (exit && match.hit[0]) return { ...match, predicate, hit: [match.hit[0], exit] };
  }
  return whole;
}

function exitOnFlagOf<N extends Located>(reader: Reader<N>, node: N, hit: readonly N[], inner: Walk<N>): N | undefined {
  const [statement, set, leave] = [node, ...hit].map((part) => reader.statementOf(part));
  const assignment = set?.kind === "expression" ? reader.expressionOf(set.expression) : undefined;
  if (statement?.kind !== "if" || statement.otherwise || assignment?.kind !== "assign" || hit.length !== 2)
    return undefined;
  if (leave?.kind !== "break" || leave.target !== inner.node) return undefined;
  const test = reader.expressionOf(statement.test);
  const flag = variableOf(reader, test.kind === "not" ? test.operand : statement.test);
  const isSame =
    flag &&
    flag === variableOf(reader, assignment.target) &&
    booleanOf(reader, assignment.value) === (test.kind !== "not");
  const [exit, ...others] = statementsOf(reader, statement.then);
  const startsUnset =
    flag &&
    booleanOf(reader, flag.initializer) === (test.kind === "not") &&
    flag.writes.every((write) => contains(inner.node, write));
  return isSame && startsUnset && others.length === 0 ? exit : undefined;
}

function textOfAll<N extends Located>(reader: Reader<N>, nodes: readonly N[]): string {
  return nodes.map((node) => reader.textOf(node)).join("\n");
}

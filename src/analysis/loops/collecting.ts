/** A loop that only guards, transforms and appends, to a list that is declared for it. */

import {
  contains,
  type Located,
  lyingIn,
  type Reader,
  statementsOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { skipsElement } from "./match.ts";
import { isUntouchedBefore } from "./search.ts";
import { isPrivateTo, type Walk, walkOf } from "./walk.ts";

/** Adds one value, or all the elements of one. */
export interface Append<N> {
  readonly kind: "one" | "all";
  readonly target: N;
  readonly value: N;
}

/** Knows the expressions by which a language appends. */
export type AppendReader<N> = (expression: N) => Append<N> | undefined;

export interface Guard<N> {
  readonly kind: "guard";
  readonly test: N;
  readonly holds: boolean;
}

export interface Local<N> {
  readonly kind: "local";
  readonly variable: Variable<N>;
  readonly value: N;
}

/** What an element that passes the guards adds to the list. */
export type Yield<N> =
  | Append<N>
  | { readonly kind: "choice"; readonly test: N; readonly then: Append<N>; readonly otherwise: Append<N> }
  | { readonly kind: "nested"; readonly level: Level<N> };

/** One loop of a nest. */
export interface Level<N> {
  readonly walk: Walk<N>;
  readonly steps: readonly (Guard<N> | Local<N>)[];
  readonly yields: Yield<N>;
}

export interface Collecting<N> {
  readonly level: Level<N>;
  readonly list: Variable<N>;
  /** The statement that declares the list and nothing else, in the block of the loop. */
  readonly declaration: N;
  readonly initializer: N;
  /** The loop with its label. */
  readonly statement: N;
}

const MOST_STEPS = 6;
const MOST_LEVELS = 3;

export function collectingOf<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  appendOf: AppendReader<N>,
): Collecting<N> | undefined {
  const level = levelOf(reader, walk, appendOf, 1);
  if (!level) return undefined;
  const appends = appendsOf(level.yields);
  const list = variableOf(reader, appends[0]?.target);
  if (!list?.statement || !list.initializer) return undefined;

  const parent = reader.parentOf(walk.node);
  const statement = parent && reader.statementOf(parent).kind === "labelled" ? parent : walk.node;
  const declared = reader.statementOf(list.statement);
  const isDeclaredAlone = declared.kind === "declare" && declared.variables.length === 1;
  if (!isDeclaredAlone || !isUntouchedBefore(reader, list, statement)) return undefined;

  const isOnlyAppendedTo =
    appends.every(({ target }) => variableOf(reader, target) === list) &&
    lyingIn(list.reads, statement).length === appends.length;
  return isOnlyAppendedTo
    ? { level, list, declaration: list.statement, initializer: list.initializer, statement }
    : undefined;
}

/** The loop and those in it, outermost first. */
export function levelsOf<N>(level: Level<N>): Level<N>[] {
  return level.yields.kind === "nested" ? [level, ...levelsOf(level.yields.level)] : [level];
}

/** The expressions of a level and of those in it, in the order in which they run. */
export function expressionsOf<N>({ steps, yields }: Pick<Level<N>, "steps" | "yields">): N[] {
  const own = steps.map((step) => (step.kind === "guard" ? step.test : step.value));
  if (yields.kind === "nested") return [...own, yields.level.walk.source, ...expressionsOf(yields.level)];
  return [...own, ...(yields.kind === "choice" ? [yields.test] : []), ...appendsOf(yields).map(({ value }) => value)];
}

function appendsOf<N>(yields: Yield<N>): Append<N>[] {
  if (yields.kind === "nested") return appendsOf(yields.level.yields);
  return yields.kind === "choice" ? [yields.then, yields.otherwise] : [yields];
}

function levelOf<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  appendOf: AppendReader<N>,
  depth: number,
): Level<N> | undefined {
  if (walk.backwards || walk.conditions.length > 0 || depth > MOST_LEVELS) return undefined;
  // A loop that reads no element counts, and what has the size may be no list.
  if (walk.form === "indexed" && !walk.element && walk.elementReads.length === 0) return undefined;
  const steps: (Guard<N> | Local<N>)[] = [];
  for (let statements = walk.statements; steps.length <= MOST_STEPS;) {
    const next = firstStepOf(reader, walk, statements);
    if (!next) {
      const [last, ...others] = statements;
      const yields = last && others.length === 0 ? yieldOf(reader, last, appendOf, depth) : undefined;
      return yields && { walk, steps, yields };
    }
    steps.push(next.step);
    statements = next.rest;
  }
  return undefined;
}

function firstStepOf<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  [first, ...rest]: readonly N[],
): { step: Guard<N> | Local<N>; rest: readonly N[] } | undefined {
  const statement = first && reader.statementOf(first);
  if (statement?.kind === "declare") {
    const [variable, ...others] = statement.variables;
    if (!variable?.initializer || others.length > 0 || variable.writes.length > 0) return undefined;
    const isOwn = contains(walk.node, variable.declarator) && isPrivateTo(reader, variable, walk.node);
    return isOwn ? { step: { kind: "local", variable, value: variable.initializer }, rest } : undefined;
  }
  if (statement?.kind !== "if") return undefined;

  const { test, then, otherwise } = statement;
  if (skipsElement(reader, walk, then)) {
    const passed = [...(otherwise ? statementsOf(reader, otherwise) : []), ...rest];
    return { step: { kind: "guard", test, holds: false }, rest: passed };
  }
  const isGuard = otherwise ? skipsElement(reader, walk, otherwise) : rest.length === 0;
  return isGuard
    ? { step: { kind: "guard", test, holds: true }, rest: [...statementsOf(reader, then), ...rest] }
    : undefined;
}

function yieldOf<N extends Located>(
  reader: Reader<N>,
  node: N,
  appendOf: AppendReader<N>,
  depth: number,
): Yield<N> | undefined {
  const appendIn = (branch: N): Append<N> | undefined => {
    const [only, ...others] = statementsOf(reader, branch);
    if (!only || others.length > 0) return undefined;
    const view = reader.statementOf(only);
    return appendOf(view.kind === "expression" ? view.expression : only);
  };
  const statement = reader.statementOf(node);
  if (statement.kind === "if") {
    const [then, otherwise] = [appendIn(statement.then), statement.otherwise && appendIn(statement.otherwise)];
    const addsOne = then?.kind === "one" && otherwise?.kind === "one";
    return addsOne ? { kind: "choice", test: statement.test, then, otherwise } : undefined;
  }
  const walk = statement.kind === "while" ? undefined : walkOf(reader, node);
  if (!walk) return appendIn(node);
  const level = levelOf(reader, walk, appendOf, depth + 1);
  return level && { kind: "nested", level };
}

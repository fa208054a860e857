/** The head of a loop that counts through a list's indices. */

import { type Fact, factsFrom } from "#analysis/flow";
import {
  type Comparison,
  contains,
  isConstant,
  type Located,
  lyingIn,
  mirrored,
  numberOf,
  placeOf,
  type Reader,
  type Variable,
  variableOf,
} from "#analysis/syntax";

/** The parts of a `for` loop, or of a `while` loop that acts as one. */
export interface Counted<N> {
  readonly declared: readonly Variable<N>[];
  /** The statement that declares them, before a `while`. */
  readonly opening: N | undefined;
  readonly test: N | undefined;
  readonly updates: readonly N[];
  readonly body: N;
  /** The body without the updates. */
  readonly statements: readonly N[];
}

export interface Indexing<N> extends Sized<N> {
  readonly index: Variable<N>;
  readonly backwards: boolean;
  /** How many elements at the list's start it leaves out. */
  readonly skipped: number;
  /** What else its test asks for. */
  readonly conditions: readonly Fact<N>[];
}

interface Limit<N> {
  readonly operator: Comparison;
  readonly bound: N;
}

interface Counting<N> {
  readonly index: Variable<N>;
  readonly start: N;
  readonly limit: Limit<N>;
  readonly backwards: boolean;
  readonly conditions: readonly Fact<N>[];
}

type Head<N> = Omit<Counted<N>, "statements">;

function countingOf<N extends Located>(reader: Reader<N>, node: N, loop: Head<N>): Counting<N> | undefined {
  const [update, ...otherUpdates] = loop.updates;
  const step = update && otherUpdates.length === 0 ? stepOf(reader, update) : undefined;
  const index = step && loop.declared.find((variable) => variable === step.variable);
  const start = index && startOf(reader, loop.opening ?? node, index);
  if (!step || !index || !start || !loop.test) return undefined;
  const facts = factsFrom(reader, loop.test, true);
  const limitFact = facts.find((fact) => limitOf(reader, fact, index));
  const limit = limitFact && limitOf(reader, limitFact, index);
  const conditions = facts.filter((fact) => fact !== limitFact);
  return limit && { index, start, limit, backwards: step.by < 0, conditions };
}

/** `for (let i = 0; i < xs.length; i++)` and `for (let i = xs.length - 1; i >= 0; i--)` */
export function indexingOf<N extends Located>(reader: Reader<N>, node: N, loop: Counted<N>): Indexing<N> | undefined {
  if (loop.updates.length === 0) return countdownOf(reader, node, loop);
  const counting = countingOf(reader, node, loop);
  if (!counting) return undefined;
  const { index, start, limit, backwards, conditions } = counting;
  const sized = backwards ? lastIndexOf(reader, start, node) : listEndingAt(reader, limit, node);
  const skipped = backwards ? lowestIndexOf(reader, limit) : numberOf(reader, start);
  if (!sized || skipped === undefined || skipped < 0 || !Number.isInteger(skipped)) return undefined;
  const isInHead = (variable: Variable<N>): boolean =>
    variable === index || (variable === sized.size && lyingIn(variable.reads, loop.body).length === 0);
  if (!loop.declared.every(isInHead) || reader.effectsOf(sized.list).length > 0) return undefined;
  return { ...sized, index, backwards, skipped, conditions };
}

export interface Overrun<N> extends Omit<Counting<N>, "limit"> {
  readonly list: N;
  readonly body: N;
  /** The place in the head that gives the list's size. */
  readonly size: N;
  readonly lowestIndex: number | undefined;
}

/** A loop whose index takes the size of a list: `i <= xs.length`, or a count down from `xs.length`. */
export function overrunOf<N extends Located>(reader: Reader<N>, node: N): Overrun<N> | undefined {
  const loop = reader.statementOf(node);
  if (loop.kind !== "for") return undefined;
  const counting = countingOf(reader, node, { ...loop, opening: undefined });
  if (!counting || lyingIn(counting.index.writes, loop.body).length > 0) return undefined;
  const { start, limit, backwards } = counting;
  const size = backwards ? start : limit.bound;
  const sized = backwards || limit.operator === "<=" ? sizeOf(reader, size, node) : undefined;
  if (!sized || reader.effectsOf(sized.list).length > 0) return undefined;
  const lowestIndex = backwards ? lowestIndexOf(reader, limit) : numberOf(reader, start);
  return { ...counting, list: sized.list, body: loop.body, size, lowestIndex };
}

/** `for (let i = xs.length; i--; )`, also with `i-- > 0` */
function countdownOf<N extends Located>(reader: Reader<N>, node: N, loop: Counted<N>): Indexing<N> | undefined {
  const [index, ...others] = loop.declared;
  if (!index || others.length > 0 || !loop.test) return undefined;
  const test = reader.textOf(reader.unwrap(loop.test)).replace(/\s/g, "");
  const countsDown = test === `${index.name}--` || test === `${index.name}-->0`;
  const start = countsDown ? startOf(reader, loop.opening ?? node, index) : undefined;
  const sized = start && sizeOf(reader, start, node);
  if (!sized || reader.effectsOf(sized.list).length > 0) return undefined;
  return { ...sized, index, backwards: true, skipped: 0, conditions: [] };
}

function listEndingAt<N extends Located>(
  reader: Reader<N>,
  { operator, bound }: Limit<N>,
  loop: N,
): Sized<N> | undefined {
  if (operator === "<=") return lastIndexOf(reader, bound, loop);
  return operator === "<" || operator === "!=" ? sizeOf(reader, bound, loop) : undefined;
}

function lowestIndexOf<N extends Located>(reader: Reader<N>, { operator, bound }: Limit<N>): number | undefined {
  const value = numberOf(reader, bound);
  if (operator === ">=") return value;
  return operator === ">" && value !== undefined ? value + 1 : undefined;
}

/** A `var` that several loops declare has the initializer of the first, so the one in this head is looked up. */
function startOf<N extends Located>(reader: Reader<N>, loop: N, index: Variable<N>): N | undefined {
  if (contains(loop, index.declarator)) return index.initializer;
  const [declared] = lyingIn(index.writes, loop);
  const declarator = declared && reader.parentOf(declared);
  return declarator && reader.childrenOf(declarator).at(-1);
}

/** `i++`, `--i`, `i += 1`, `i = i + 1` */
export function stepOf<N extends Located>(
  reader: Reader<N>,
  node: N,
): { variable: Variable<N>; by: 1 | -1 } | undefined {
  const update = reader.expressionOf(node);
  const variable = update.kind === "assign" ? variableOf(reader, update.target) : undefined;
  if (update.kind !== "assign" || !variable || variable.isNarrow) return undefined;
  const sum = update.operator === "=" && update.value ? reader.expressionOf(update.value) : undefined;
  const isSum = sum?.kind === "binary" && variableOf(reader, sum.left) === variable && isConstant(reader, sum.right, 1);
  const sign = isSum
    ? sum.operator
    : !update.value || isConstant(reader, update.value, 1)
      ? update.operator.charAt(0)
      : "";
  return sign === "+" || sign === "-" ? { variable, by: sign === "+" ? 1 : -1 } : undefined;
}

function limitOf<N extends Located>(
  reader: Reader<N>,
  { test, holds }: Fact<N>,
  index: Variable<N>,
): Limit<N> | undefined {
  const comparison = reader.expressionOf(test);
  if (!holds || comparison.kind !== "compare") return undefined;
  const { operator, left, right } = comparison;
  if (variableOf(reader, left) === index) return { operator, bound: right };
  return variableOf(reader, right) === index ? { operator: mirrored(operator), bound: left } : undefined;
}

interface Sized<N> {
  list: N;
  size: Variable<N> | undefined;
}

/** `xs.length`, or a variable that was given it in the loop's head or just before. */
function sizeOf<N extends Located>(reader: Reader<N>, node: N, loop: N): Sized<N> | undefined {
  const size = variableOf(reader, node);
  const declaration = size?.writes.length === 0 ? size.statement : undefined;
  const isCurrent = !!declaration && (contains(loop, declaration) || runsUndisturbedInto(reader, declaration, loop));
  if (size && !isCurrent) return undefined;
  const expression = reader.expressionOf(size?.initializer ?? node);
  return expression.kind === "size" ? { list: expression.of, size } : undefined;
}

function lastIndexOf<N extends Located>(reader: Reader<N>, node: N, loop: N): Sized<N> | undefined {
  const difference = reader.expressionOf(node);
  const isOneLess =
    difference.kind === "binary" && difference.operator === "-" && isConstant(reader, difference.right, 1);
  return isOneLess ? sizeOf(reader, difference.left, loop) : undefined;
}

/** Whether the two stand in one block, with nothing between them that changes anything. */
export function runsUndisturbedInto<N extends Located>(reader: Reader<N>, earlier: N, later: N): boolean {
  const [from, to] = [placeOf(reader, earlier), placeOf(reader, later)];
  if (!from || from.block !== to?.block || to.statement !== later || from.index >= to.index) return false;
  return from.siblings
    .slice(from.index + 1, to.index)
    .every((between) => reader.effectsOf(between).every(({ kind }) => kind === "throw"));
}

/** A loop that visits the elements of one list, however it is spelled. */

import { mirrored } from "../comparison.ts";
import { type Fact, factsFrom } from "../facts.ts";
import { callOn } from "../pipeline.ts";
import {
  ancestorsOf,
  contains,
  isConstant,
  lyingIn,
  numberOf,
  placeOf,
  statementsOf,
  userOf,
  variableOf,
} from "../tree.ts";
import type { Comparison, ForEach, Located, Reader, Statement, Variable } from "../view.ts";

export interface Walk<N> {
  readonly node: N;
  readonly form: "for-each" | "callback" | "indexed" | "iterator";
  readonly source: N;
  readonly backwards: boolean;
  /** How many elements at the list's start it leaves out. */
  readonly skipped: number;
  /** The variable that holds the whole element, if one does. */
  readonly element: Variable<N> | undefined;
  /** The name or pattern in the head of a for-each. */
  readonly binding: N | undefined;
  readonly variables: readonly Variable<N>[];
  readonly index: Variable<N> | undefined;
  /** Each `xs[i]` among the statements. */
  readonly elementReads: readonly N[];
  /** Each other use of the index among the statements. */
  readonly indexReads: readonly N[];
  readonly body: N;
  /** The body without the declaration of the element. For a callback that is one expression, that expression. */
  readonly statements: readonly N[];
  /** What else its test asks for, as in `i < xs.length && !found`. */
  readonly conditions: readonly Fact<N>[];
  /** A variable outside the head that holds the size for this loop alone. */
  readonly size: Variable<N> | undefined;
}

type For<N> = Extract<Statement<N>, { kind: "for" }>;

export function walkOf<N extends Located>(reader: Reader<N>, node: N): Walk<N> | undefined {
  const loop = reader.statementOf(node);
  const walk =
    loop.kind === "for-each"
      ? eachOf(reader, node, loop)
      : loop.kind === "for"
        ? (indexedOf(reader, node, loop) ?? iteratedOf(reader, node, loop))
        : undefined;
  const own = walk ? [...walk.variables, ...(walk.index ? [walk.index] : [])] : [];
  const isSteady = own.every(
    (variable) => walk && lyingIn(variable.writes, walk.body).length === 0 && isPrivateTo(reader, variable, node),
  );
  return isSteady ? walk : undefined;
}

/** Whether nothing outside the loop sees the variable. Other loops may declare a `var` again for themselves. */
export function isPrivateTo<N extends Located>(reader: Reader<N>, variable: Variable<N>, loop: N): boolean {
  if (lyingIn(variable.reads, loop).length === variable.reads.length)
    return contains(loop, variable.declarator) || declares(reader, loop, variable);
  return variable.reads.every((read) => {
    for (const outer of ancestorsOf(reader, read))
      if (declares(reader, outer, variable)) return outer === loop || !contains(outer, loop);
    return false;
  });
}

function declares<N extends Located>(reader: Reader<N>, node: N, variable: Variable<N>): boolean {
  const loop = reader.isLoop(node) ? reader.statementOf(node) : undefined;
  return (
    (loop?.kind === "for" && loop.declared.includes(variable)) ||
    (loop?.kind === "for-each" && loop.variables.includes(variable))
  );
}

/** Whether an expression is the element that the walk is at. */
export function isElementOf<N extends Located>(reader: Reader<N>, walk: Walk<N>, node: N): boolean {
  return (
    walk.elementReads.includes(reader.unwrap(node)) || (!!walk.element && variableOf(reader, node) === walk.element)
  );
}

/** Every place in a node that reads the element, a part of it, or the index. */
export function readsOfWalkIn<N extends Located>(walk: Walk<N>, place: Located): N[] {
  return [walk.elementReads, walk.indexReads, ...walk.variables.map(({ reads }) => reads)].flatMap((reads) =>
    lyingIn(reads, place),
  );
}

const PLAIN = { backwards: false, skipped: 0, conditions: [], size: undefined, elementReads: [], indexReads: [] };

function eachOf<N extends Located>(reader: Reader<N>, node: N, loop: ForEach<N>): Walk<N> {
  const { source, binding, variables, index, body, callback } = loop;
  const [first] = variables;
  const isNamed = !!binding && variables.length === 1 && !/^[[{]|=/.test(reader.textOf(binding));
  return {
    ...PLAIN,
    node,
    form: callback ? "callback" : "for-each",
    source,
    element: isNamed ? first : undefined,
    binding,
    variables,
    index,
    indexReads: index?.reads ?? [],
    body,
    statements: statementsOf(reader, body),
  };
}

/** `for (let i = 0; i < xs.length; i++)` and `for (let i = xs.length - 1; i >= 0; i--)` */
function indexedOf<N extends Located>(reader: Reader<N>, node: N, loop: For<N>): Walk<N> | undefined {
  const [update, ...otherUpdates] = loop.updates;
  const step = update && otherUpdates.length === 0 ? stepOf(reader, update) : undefined;
  const index = step && loop.declared.find((variable) => variable === step.variable);
  const start = index && startOf(reader, node, index);
  if (!step || !index || !start || !loop.test) return undefined;
  const facts = factsFrom(reader, loop.test, true);
  const limitFact = facts.find((fact) => limitOf(reader, fact, index));
  const limit = limitFact && limitOf(reader, limitFact, index);
  if (!limit) return undefined;
  const backwards = step.by < 0;
  const last = backwards
    ? lastIndexOf(reader, start, node)
    : limit.operator === "<="
      ? lastIndexOf(reader, limit.bound, node)
      : /<|!=/.test(limit.operator)
        ? sizeOf(reader, limit.bound, node)
        : undefined;
  const lowest = numberOf(reader, backwards ? limit.bound : start);
  const skipped =
    !backwards || limit.operator === ">="
      ? lowest
      : limit.operator === ">" && lowest !== undefined
        ? lowest + 1
        : undefined;
  if (!last || skipped === undefined || skipped < 0 || !Number.isInteger(skipped)) return undefined;
  const isInHead = (variable: Variable<N>): boolean =>
    variable === index || (variable === last.size && lyingIn(variable.reads, loop.body).length === 0);
  if (!loop.declared.every(isInHead) || reader.effectsOf(last.list).length > 0) return undefined;

  const { list } = last;
  const reads = lyingIn(index.reads, loop.body).map((read) => {
    const access = [userOf(reader, read)]
      .flatMap((user) => (user ? [user, reader.parentOf(user) ?? user] : []))
      .find((user) => {
        const expression = reader.expressionOf(user);
        return (
          expression.kind === "element" &&
          expression.index !== "first" &&
          reader.unwrap(expression.index) === read &&
          reader.same(expression.of, list)
        );
      });
    return { read, access };
  });
  const all = statementsOf(reader, loop.body);
  const element = declaredFirst(reader, all, (value) => reads.some(({ access }) => access === value));
  const rest = reads.filter(({ read }) => !element?.statement || !contains(element.statement, read));
  return {
    node,
    form: "indexed",
    source: list,
    backwards,
    skipped,
    element,
    binding: undefined,
    variables: element ? [element] : [],
    index,
    elementReads: rest.flatMap(({ access }) => access ?? []),
    indexReads: rest.flatMap(({ read, access }) => (access ? [] : [read])),
    body: loop.body,
    statements: element ? all.slice(1) : all,
    conditions: facts.filter((fact) => fact !== limitFact),
    size: last.size && !loop.declared.includes(last.size) && last.size.reads.length === 1 ? last.size : undefined,
  };
}

/** `for (Iterator<T> it = xs.iterator(); it.hasNext(); ) { T x = it.next(); … }` */
function iteratedOf<N extends Located>(reader: Reader<N>, node: N, loop: For<N>): Walk<N> | undefined {
  const [cursor, ...others] = loop.declared;
  const made = cursor?.initializer && reader.callOf(cursor.initializer);
  if (made?.name !== "iterator" || !made.receiver || others.length > 0 || loop.updates.length > 0 || !loop.test)
    return undefined;
  const [asked, taken, ...otherUses] = (cursor?.reads ?? []).map((read) => callOn(reader, read));
  const facts = factsFrom(reader, loop.test, true);
  const conditions = facts.filter(({ test, holds }) => !holds || test !== asked?.node);
  if (asked?.name !== "hasNext" || taken?.name !== "next" || otherUses.length > 0 || conditions.length === facts.length)
    return undefined;
  const all = statementsOf(reader, loop.body);
  const element = declaredFirst(reader, all, (value) => value === taken.node);
  if (!element) return undefined;
  const parts = { source: made.receiver, element, binding: undefined, variables: [element], index: undefined };
  return { ...PLAIN, ...parts, node, form: "iterator", body: loop.body, statements: all.slice(1), conditions };
}

function declaredFirst<N extends Located>(
  reader: Reader<N>,
  [first]: readonly N[],
  isElement: (value: N) => boolean,
): Variable<N> | undefined {
  const statement = first && reader.statementOf(first);
  const [variable, ...others] = statement?.kind === "declare" ? statement.variables : [];
  const value = variable?.initializer;
  // An assertion that changes the element's type would be lost with the declaration.
  const isPlain = !!value && !/\bas\b|^[<(]/.test(reader.textOf(value));
  return isPlain && others.length === 0 && isElement(reader.unwrap(value)) ? variable : undefined;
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
  if (update.kind !== "assign" || !variable) return undefined;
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
): { operator: Comparison; bound: N } | undefined {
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
  if (
    size &&
    (size.writes.length > 0 ||
      !size.statement ||
      !(contains(loop, size.statement) || runsUndisturbedInto(reader, size.statement, loop)))
  )
    return undefined;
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

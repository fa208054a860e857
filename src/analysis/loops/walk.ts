/** A loop that visits the elements of one list, however it is spelled. */

import { type Fact, factsFrom } from "#analysis/flow";
import {
  ancestorsOf,
  callOn,
  contains,
  type ForEach,
  type Located,
  lyingIn,
  type Reader,
  statementsOf,
  userOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { type Counted, indexingOf } from "./indices.ts";
import { countedWhileOf } from "./while.ts";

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
  /** The statement before a `while` that declares its index or iterator. */
  readonly opening: N | undefined;
}

export function walkOf<N extends Located>(reader: Reader<N>, node: N): Walk<N> | undefined {
  const walk = spelledWalkOf(reader, node);
  if (!walk) return undefined;
  const { variables, index, body, statements, opening } = walk;
  const isSteady = (variable: Variable<N>): boolean =>
    lyingIn(variable.writes, body).length === 0 && isPrivateTo(reader, variable, node);
  // The index of a `while` is stepped in its body, after the statements.
  const isIndexSteady =
    !index ||
    (opening
      ? index.writes.length === 1 && !statements.some((part) => lyingIn(index.writes, part).length > 0)
      : isSteady(index));
  return isIndexSteady && variables.every(isSteady) ? walk : undefined;
}

function spelledWalkOf<N extends Located>(reader: Reader<N>, node: N): Walk<N> | undefined {
  const loop = reader.statementOf(node);
  if (loop.kind === "for-each") return eachOf(reader, node, loop);
  const counted =
    loop.kind === "for"
      ? { ...loop, opening: undefined, statements: statementsOf(reader, loop.body) }
      : loop.kind === "while" && countedWhileOf(reader, node, loop);
  return counted ? (indexedOf(reader, node, counted) ?? iteratedOf(reader, node, counted)) : undefined;
}

/** The declarations before a loop that serve nothing else, and so go with it. */
export function preambleOf<N extends Located>(reader: Reader<N>, { size, opening }: Walk<N>): N[] {
  const view = size?.statement && reader.statementOf(size.statement);
  const isSizeAlone = view?.kind === "declare" && view.variables.length === 1;
  return [isSizeAlone ? size?.statement : undefined, opening].flatMap((statement) => statement ?? []);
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

const PLAIN = {
  backwards: false,
  skipped: 0,
  conditions: [],
  size: undefined,
  opening: undefined,
  elementReads: [],
  indexReads: [],
};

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

function indexedOf<N extends Located>(reader: Reader<N>, node: N, loop: Counted<N>): Walk<N> | undefined {
  const indexing = indexingOf(reader, node, loop);
  if (!indexing) return undefined;
  const { list, index, size, backwards, skipped, conditions } = indexing;
  const all = loop.statements;
  const reads = all
    .flatMap((part) => lyingIn(index.reads, part))
    .map((read) => ({ read, access: accessAt(reader, list, read) }));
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
    conditions,
    size: size && !loop.declared.includes(size) && size.reads.length === 1 ? size : undefined,
    opening: loop.opening,
  };
}

/** The `xs[i]` or `xs.get(i)` around a read of the index. */
export function accessAt<N extends Located>(reader: Reader<N>, list: N, index: N): N | undefined {
  const user = userOf(reader, index);
  return [user, user && reader.parentOf(user)].find((candidate) => {
    const read = candidate && reader.expressionOf(candidate);
    if (read?.kind !== "element" || read.index === "first") return false;
    return reader.unwrap(read.index) === index && reader.same(read.of, list);
  });
}

/** `for (Iterator<T> it = xs.iterator(); it.hasNext(); ) { T x = it.next(); … }` */
function iteratedOf<N extends Located>(reader: Reader<N>, node: N, loop: Counted<N>): Walk<N> | undefined {
  const [cursor, ...others] = loop.declared;
  const made = cursor?.initializer && reader.callOf(cursor.initializer);
  if (made?.name !== "iterator" || !made.receiver || others.length > 0 || loop.updates.length > 0 || !loop.test)
    return undefined;
  if (cursor?.writes.length) return undefined;
  const [asked, taken, ...otherUses] = (cursor?.reads ?? []).map((read) => callOn(reader, read));
  const facts = factsFrom(reader, loop.test, true);
  const conditions = facts.filter(({ test, holds }) => !holds || test !== asked?.node);
  if (asked?.name !== "hasNext" || taken?.name !== "next" || otherUses.length > 0 || conditions.length === facts.length)
    return undefined;
  const { body, opening, statements: all } = loop;
  const element = declaredFirst(reader, all, (value) => value === taken.node);
  if (!element) return undefined;
  const parts = { source: made.receiver, element, binding: undefined, variables: [element], index: undefined };
  return { ...PLAIN, ...parts, node, form: "iterator", body, opening, statements: all.slice(1), conditions };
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

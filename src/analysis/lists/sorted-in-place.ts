/** What becomes of a list after a statement has reordered it in place. */

import {
  ancestorsOf,
  contains,
  type Located,
  placeOf,
  precedes,
  type Reader,
  userOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { type ElementRead, endAskedFor, type Question, questionAt, sizeTakenOf } from "./questions.ts";

/** The statement that consists of this call, and stands in a block. */
export function statementOfCall<N extends Located>(reader: Reader<N>, call: N): N | undefined {
  const statement = userOf(reader, call);
  const isOwn = statement && reader.statementOf(statement).kind === "expression";
  return isOwn && placeOf(reader, statement)?.statement === statement ? statement : undefined;
}

/** Whether a use of a list asks only for its size, which no order changes. */
function ignoresOrder<N extends Located>(reader: Reader<N>, use: N): boolean {
  return !!sizeTakenOf(reader, use) || questionAt(reader, use)?.kind === "size";
}

/** The reads that may see what the node did to the variable's list: later ones, and any in a loop or a closure. */
export function* readsAfter<N extends Located>(reader: Reader<N>, variable: Variable<N>, node: N): Generator<N> {
  const owner = reader.functionOf(node);
  const repeated = [...ancestorsOf(reader, node)].findLast(
    (outer) => reader.isLoop(outer) && !contains(outer, variable.declarator),
  );
  const mayRunLater = (read: N): boolean =>
    precedes(node, read) || reader.functionOf(read) !== owner || (!!repeated && contains(repeated, read));
  for (const read of variable.reads)
    if (!contains(node, read) && mayRunLater(read) && !ignoresOrder(reader, read)) yield read;
}

export interface SortedForEnd<N> {
  readonly statement: N;
  readonly variable: Variable<N>;
  readonly read: ElementRead<N>;
  readonly end: "first" | "last";
}

/** `xs.sort(c); return xs[0];`, where nothing else in the function sees the order. */
export function sortedForEnd<N extends Located>(
  reader: Reader<N>,
  sort: N,
  list: N,
  ask: (use: N) => Question<N> | undefined = (use) => questionAt(reader, use),
): SortedForEnd<N> | undefined {
  const [statement, variable] = [statementOfCall(reader, sort), variableOf(reader, list)];
  if (!statement || !variable || variable.kind === "shared" || variable.writes.length > 0) return undefined;
  if (reader.functionOf(variable.declarator) !== reader.functionOf(sort)) return undefined;
  const [use, other] = readsAfter(reader, variable, sort);
  const read = use && !other ? ask(use) : undefined;
  const end = read && endAskedFor([read]);
  if (read?.kind !== "element" || !end || !isReachedUndisturbed(reader, statement, read.node)) return undefined;
  return { statement, variable, read, end };
}

/** The read runs at most once, with no effect since the sort that could change a key or the comparator. */
function isReachedUndisturbed<N extends Located>(reader: Reader<N>, sort: N, read: N): boolean {
  const block = reader.parentOf(sort);
  if (!block || !contains(block, read) || !precedes(sort, read)) return false;
  if (reader.functionOf(read) !== reader.functionOf(sort)) return false;
  for (let inner = read, outer = reader.parentOf(read); outer && inner !== block; outer = reader.parentOf(outer)) {
    const between = reader.childrenOf(outer).filter((child) => precedes(sort, child) && precedes(child, read));
    const isAssigned = reader.expressionOf(outer).kind === "assign";
    const disturbs = (node: N): boolean =>
      reader.statementOf(node).kind === "declare" || reader.effectsOf(node).some(({ kind }) => kind !== "throw");
    if (reader.isLoop(outer) || (!isAssigned && between.some(disturbs))) return false;
    inner = outer;
  }
  return true;
}

/** A `while` loop that is a `for` loop with its head spread out. */

import {
  contains,
  type Located,
  lyingIn,
  placeOf,
  type Reader,
  type Statement,
  statementsOf,
  subtreeOf,
  type Variable,
} from "#analysis/syntax";
import { type Counted, runsUndisturbedInto, stepOf } from "./indices.ts";

type While<N> = Extract<Statement<N>, { kind: "while" }>;

/** How many statements before the loop its index or iterator may be declared. */
const FURTHEST_OPENING = 3;

const MAY_WALK = /[<>]|--|hasNext|length|size/;

/** `let i = 0; while (i < n) { …; i++; }` and `Iterator<T> it = xs.iterator(); while (it.hasNext()) …` */
export function countedWhileOf<N extends Located>(reader: Reader<N>, node: N, loop: While<N>): Counted<N> | undefined {
  const { test, body } = loop;
  const opening = MAY_WALK.test(reader.textOf(test)) ? openingOf(reader, node, test) : undefined;
  if (!opening) return undefined;
  const all = statementsOf(reader, body);
  const last = all.at(-1);
  const view = last && reader.statementOf(last);
  const update = view?.kind === "expression" ? view.expression : undefined;
  const stepped = update && stepOf(reader, update)?.variable;
  if (!update || !stepped || !opening.declared.includes(stepped))
    return { ...opening, test, updates: [], body, statements: all };
  return continues(reader, node)
    ? undefined
    : { ...opening, test, updates: [update], body, statements: all.slice(0, -1) };
}

/** The declaration of what the test changes or asks, where nothing but the loop uses it. */
function openingOf<N extends Located>(
  reader: Reader<N>,
  loop: N,
  test: N,
): { opening: N; declared: readonly Variable<N>[] } | undefined {
  const place = placeOf(reader, loop);
  if (place?.statement !== loop) return undefined;
  const isOwn = ({ kind, reads, writes }: Variable<N>): boolean =>
    kind === "local" && [...reads, ...writes].every((use) => contains(loop, use));
  const isCursor = ({ reads, writes, initializer }: Variable<N>): boolean =>
    lyingIn(reads, test).length > 0 &&
    (writes.length > 0 || (!!initializer && reader.callOf(initializer)?.name === "iterator"));
  for (const opening of place.siblings.slice(Math.max(0, place.index - FURTHEST_OPENING), place.index)) {
    const view = reader.statementOf(opening);
    if (view.kind !== "declare" || !view.variables.some(isCursor) || !view.variables.every(isOwn)) continue;
    if (runsUndisturbedInto(reader, opening, loop)) return { opening, declared: view.variables };
  }
  return undefined;
}

/** A `continue` would skip the step at the end of the body. */
function continues<N extends Located>(reader: Reader<N>, loop: N): boolean {
  if (!reader.textOf(loop).includes("continue")) return false;
  return [...subtreeOf(reader, loop)].some((node) => {
    const jump = reader.statementOf(node);
    return jump.kind === "continue" && jump.target === loop;
  });
}

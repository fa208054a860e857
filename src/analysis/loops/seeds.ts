import { ELEMENT, type Samples, type Shape } from "../samples.ts";
import { lyingIn, placeOf } from "../tree.ts";
import type { Located, Reader, Variable } from "../view.ts";
import { updateOf } from "./search.ts";
import type { Walk } from "./walk.ts";

export interface Seed<N> {
  readonly list: N;
  readonly variable: Variable<N>;
  readonly value: N;
  readonly shape: Shape<N>;
}

const FURTHEST_SEED = 8;

/** The variables that start as the list's first element, or a part of it, and that the walk goes on to change. */
export function seedsOf<N extends Located>(reader: Reader<N>, samples: Samples<N>, walk: Walk<N>): Seed<N>[] {
  const place = placeOf(reader, walk.node);
  if (!place || walk.skipped > 1) return [];
  const list = samples.wholeOf(walk.source);
  return place.siblings.slice(Math.max(0, place.index - FURTHEST_SEED), place.index).flatMap((node) => {
    const statement = reader.statementOf(node);
    const update = statement.kind === "expression" ? updateOf(reader, node) : undefined;
    const starts =
      statement.kind === "declare"
        ? statement.variables.map((variable) => ({ variable, value: variable.initializer }))
        : update
          ? [update]
          : [];
    return starts.flatMap(({ variable, value }) => {
      if (!value || lyingIn(variable.writes, walk.body).length === 0) return [];
      const shape = samples.shapeOf(value, list);
      return isPartOfFirst(shape) ? [{ list, variable, value, shape }] : [];
    });
  });
}

/** Whether it is the first element or is read from it, with no test or fallback for its absence. */
export function isPartOfFirst<N>({ text, firstReads }: Shape<N>): boolean {
  return firstReads.length > 0 && text.includes(ELEMENT) && !/[?]|\|\||&&|=>|->/.test(text);
}

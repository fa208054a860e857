import { factsAt } from "#analysis/flow";
import {
  contains,
  ELEMENT,
  type Located,
  lyingIn,
  placeOf,
  precedes,
  type Reader,
  subtreeOf,
  userOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import type { Samples, Shape } from "./samples.ts";
import { updateOf } from "./search.ts";
import type { Walk } from "./walk.ts";

export interface Seed<N> {
  readonly list: N;
  readonly variable: Variable<N>;
  readonly value: N;
  readonly shape: Shape<N>;
}

const FURTHEST_SEED = 8;

const READS_FIRST = /[[(]\s*0\s*[\])]|getFirst|\.\s*next\b|\b(?:const|let|var)\s*\[/;
const FURTHEST_SAMPLE = 1200;

/** A quick test: whether code reads the first element of anything. */
export function mayReadFirst(code: string): boolean {
  return READS_FIRST.test(code);
}

/** The same test, of the code before a loop. */
export function mayBeSeeded<N extends Located>({ text }: Reader<N>, { range: [start] }: N): boolean {
  return mayReadFirst(text.slice(Math.max(0, start - FURTHEST_SAMPLE), start));
}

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
      if (!foldsInto(reader, walk, variable)) return [];
      const shape = value ? samples.shapeOf(value, list) : samples.destructuredShapeOf(variable, list);
      return shape && isPartOfFirst(shape) ? [{ list, variable, value: value ?? variable.declarator, shape }] : [];
    });
  });
}

/** Whether the variable takes in each element, or keeps the best so far. One that trails the element does neither. */
function foldsInto<N extends Located>(reader: Reader<N>, walk: Walk<N>, variable: Variable<N>): boolean {
  return lyingIn(variable.writes, walk.body).some((write) => {
    const assignment = userOf(reader, write);
    if (assignment && lyingIn(variable.reads, assignment).length > 0) return true;
    return factsAt(reader, write).some(({ test }) => contains(walk.body, test) && ranks(reader, walk, test));
  });
}

/** A test, other than one of equality, of something that earlier passes have left behind. */
function ranks<N extends Located>(reader: Reader<N>, walk: Walk<N>, test: N): boolean {
  const comparison = reader.expressionOf(test);
  if (comparison.kind === "compare" && (comparison.operator === "==" || comparison.operator === "!=")) return false;
  return [...subtreeOf(reader, test)].some((part) => {
    const variable = variableOf(reader, part);
    if (!variable) return false;
    if (!contains(walk.node, variable.declarator)) return lyingIn(variable.writes, walk.body).length > 0;
    const { initializer } = variable;
    return !!initializer && precedes(initializer, test) && ranks(reader, walk, initializer);
  });
}

/** `root[path[0]]` and `Promise.resolve(run(tasks[0]))` take the first of a series of steps, and stand for no others. */
const FIRST_STEP = new RegExp(`\\[\\s*${ELEMENT}\\s*\\]$|^Promise\\.`);

/** Whether it is the first element or is read from it, with no test or fallback for its absence. */
export function isPartOfFirst<N>({ text, firstReads }: Shape<N>): boolean {
  return firstReads.length > 0 && text.includes(ELEMENT) && !FIRST_STEP.test(text) && !/[?]|\|\||&&|=>|->/.test(text);
}

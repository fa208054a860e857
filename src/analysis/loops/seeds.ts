import { factsAt, factsFrom } from "#analysis/flow";
import {
  contains,
  ELEMENT,
  type Located,
  lyingIn,
  numberOf,
  originOf,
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
import { walkOf } from "./walk.ts";

export interface Seed<N> {
  readonly list: N;
  readonly variable: Variable<N>;
  readonly value: N;
  readonly shape: Shape<N>;
  /** A fold takes in each element or keeps the best so far. A default is only replaced by an element that fits. */
  readonly role: "fold" | "default";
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

/** A loop over a list, whether or not it visits every element. */
export interface Pass<N> {
  readonly node: N;
  readonly source: N;
  readonly body: N;
}

export function passOf<N extends Located>(reader: Reader<N>, node: N): Pass<N> | undefined {
  const walk = walkOf(reader, node);
  if (walk) return walk.skipped > 1 ? undefined : walk;
  // `for (int i = 1; i < xs.size(); i++)` that also changes `i`
  const loop = reader.statementOf(node);
  if (loop.kind !== "for" || !loop.test) return undefined;
  for (const { test } of factsFrom(reader, loop.test, true)) {
    const bound = reader.expressionOf(test);
    if (bound.kind !== "compare" || bound.operator !== "<") continue;
    const [start, size] = [
      variableOf(reader, bound.left)?.initializer,
      reader.expressionOf(originOf(reader, bound.right)),
    ];
    if (size.kind === "size" && (numberOf(reader, start) ?? 2) <= 1) return { node, source: size.of, body: loop.body };
  }
  return undefined;
}

/** The variables that start as the list's first element, or a part of it, and that the loop may go on to change. */
export function seedsOf<N extends Located>(reader: Reader<N>, samples: Samples<N>, walk: Pass<N>): Seed<N>[] {
  const place = placeOf(reader, walk.node);
  if (!place) return [];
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
      const role = roleOf(reader, walk, variable);
      if (!role) return [];
      const shape = value ? samples.shapeOf(value, list) : samples.destructuredShapeOf(variable, list);
      return shape && isPartOfFirst(shape)
        ? [{ list, variable, value: value ?? variable.declarator, shape, role }]
        : [];
    });
  });
}

/** One that trails the element, on every pass or whenever it differs, has no role. */
function roleOf<N extends Located>(
  reader: Reader<N>,
  walk: Pass<N>,
  variable: Variable<N>,
): Seed<N>["role"] | undefined {
  const roles = lyingIn(variable.writes, walk.body).map((write) => {
    const assignment = userOf(reader, write);
    if (assignment && lyingIn(variable.reads, assignment).length > 0) return "fold";
    const tests = factsAt(reader, write).flatMap(({ test }) => (contains(walk.body, test) ? [test] : []));
    const isRanked = tests.some((test) => ranks(reader, walk, test));
    if (lyingIn(variable.reads, walk.body).length === 0)
      return isRanked ? "fold" : tests.length > 0 ? "default" : undefined;
    const place = placeOf(reader, write);
    const isBare = place?.block === walk.body && reader.statementOf(place.statement).kind === "expression";
    const isOnEveryPass = isBare && !/\bcontinue\b/.test(reader.textOf(walk.body));
    return isRanked && !isOnEveryPass ? "fold" : undefined;
  });
  return roles.includes("fold") ? "fold" : roles.find((role) => role);
}

/** A test, other than one of equality, of something that earlier passes have left behind. */
function ranks<N extends Located>(reader: Reader<N>, walk: Pass<N>, test: N): boolean {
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

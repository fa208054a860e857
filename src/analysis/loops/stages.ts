/** The body of a collecting loop, cut into callbacks that each see one value. */

import { factsAt } from "#analysis/flow";
import { contains, type Located, lyingIn, precedes, type Reader, type Variable, variableOf } from "#analysis/syntax";
import { expressionsOf, type Guard, type Level, type Local, type Yield } from "./collecting.ts";
import { isElementOf, readsOfWalkIn } from "./walk.ts";

export type Stage<N> = {
  /** The local that the callback receives; none for the loop's own element. */
  readonly input: Variable<N> | undefined;
  /** The code that moves into the callback, with the values of the locals that are written out there. */
  readonly parts: readonly N[];
} & (
  | { readonly kind: "filter"; readonly guards: readonly Guard<N>[] }
  | { readonly kind: "map"; readonly local: Local<N> }
  | { readonly kind: "yield"; readonly yields: Yield<N> }
);

export interface Staging<N> {
  /** There is no `yield` where the loop appends the last stage's input as it is. */
  readonly stages: readonly Stage<N>[];
  /** The locals whose value stands in the place of their one read. */
  readonly inlined: readonly Variable<N>[];
}

const LONGEST_INLINED = 40;
const LONGEST_JOINED_GUARDS = 60;

/** None where a callback would need both the element and a local. */
export function stagingOf<N extends Located>(reader: Reader<N>, level: Level<N>): Staging<N> | undefined {
  const { walk, steps, yields } = level;
  const stages: Stage<N>[] = [];
  const inlined: Variable<N>[] = [];
  let input: Variable<N> | undefined;
  const partsOf = (nodes: readonly N[]): N[] =>
    nodes.flatMap((node) => {
      const values = inlined.flatMap(({ reads, initializer }) =>
        initializer && lyingIn(reads, node).length > 0 ? [initializer] : [],
      );
      return [...partsOf(values), node];
    });
  const readsInput = (node: N): boolean => (input ? lyingIn(input.reads, node) : readsOfWalkIn(walk, node)).length > 0;

  for (const [position, step] of steps.entries()) {
    if (step.kind === "guard") {
      const last = stages.at(-1);
      const joined = last?.kind === "filter" && fitTogether([...last.guards, step]) ? last.guards : [];
      if (joined.length > 0) stages.pop();
      const guards = [...joined, step];
      stages.push({ kind: "filter", guards, input, parts: partsOf(guards.map(({ test }) => test)) });
      continue;
    }
    const later = expressionsOf({ steps: steps.slice(position + 1), yields });
    if (canInline(reader, level, step, later)) {
      inlined.push(step.variable);
    } else if (step.variable.reads.length === 0 || partsOf(later).some(readsInput)) {
      return undefined;
    } else {
      stages.push({ kind: "map", local: step, input, parts: partsOf([step.value]) });
      input = step.variable;
    }
  }

  const isInput = (node: N): boolean => (input ? variableOf(reader, node) === input : isElementOf(reader, walk, node));
  const isPassedOn = yields.kind === "one" && isInput(yields.value) && reader.unwrap(yields.value) === yields.value;
  if (!isPassedOn) stages.push({ kind: "yield", yields, input, parts: partsOf(expressionsOf({ steps: [], yields })) });
  return { stages, inlined };
}

function fitTogether<N extends Located>(guards: readonly Guard<N>[]): boolean {
  return guards.reduce((length, { test }) => length + widthOf(test), 0) <= LONGEST_JOINED_GUARDS;
}

function widthOf({ range }: Located): number {
  return range[1] - range[0];
}

/** Whether the local is read once, for every element that reaches it, and before anything can change its value. */
function canInline<N extends Located>(
  reader: Reader<N>,
  { yields }: Level<N>,
  { variable, value }: Local<N>,
  later: readonly N[],
): boolean {
  const [read, ...otherReads] = variable.reads;
  if (!read || otherReads.length > 0) return false;
  if (reader.unwrap(later[0] ?? value) === read) return true;

  const isAlwaysRead =
    reader.functionOf(read) === reader.functionOf(value) &&
    !(yields.kind === "nested" && contains(yields.level.walk.body, read)) &&
    !factsAt(reader, read).some(({ test }) => precedes(value, test));
  const effects = [value, ...later].flatMap((part) => reader.effectsOf(part));
  return isAlwaysRead && widthOf(value) <= LONGEST_INLINED && effects.every(({ node }) => contains(node, read));
}

/** The first element of a list, read to stand for all of them. */

import { factsFrom } from "#analysis/flow";
import {
  type ComparedBy,
  contains,
  ELEMENT,
  isConstant,
  listReadAtZero,
  type Located,
  originOf,
  type Reader,
  subtreeOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { testsOf } from "./match.ts";
import { answerOf, type Search } from "./search.ts";
import { isElementOf } from "./walk.ts";

/** How a variable was destructured from a list: as its `rest`, or from its first element by a path such as `.name`. */
export type Destructured<N> = { list: N; part: "rest" } | { list: N; part: "first"; path: string };

export type Destructuring<N> = (variable: Variable<N>) => Destructured<N> | undefined;

/** An expression as a function of one element. */
export interface Shape<N> {
  readonly text: string;
  /** Where it reads the list's first element. */
  readonly firstReads: readonly N[];
  /** The variables that it reaches the first element through, the earliest first. */
  readonly through: readonly Variable<N>[];
  readonly readsCurrent: boolean;
}

export interface SampleTest<N> {
  readonly by: ComparedBy;
  readonly key: N;
  readonly sampled: N;
  readonly sample: Shape<N>;
}

const LONGEST_EXPRESSION = 300;

export class Samples<N extends Located> {
  readonly #reader: Reader<N>;
  readonly #destructuring: Destructuring<N>;

  constructor(reader: Reader<N>, destructuring: Destructuring<N> = () => undefined) {
    this.#reader = reader;
    this.#destructuring = destructuring;
  }

  /** The list, given it or its tail: `xs.slice(1)`, `xs.subList(1, n)`, the `rest` after its first element. */
  wholeOf(source: N): N {
    const variable = variableOf(this.#reader, source);
    const destructured = variable && this.#destructuring(variable);
    if (destructured?.part === "rest") return destructured.list;
    const call = this.#reader.callOf(originOf(this.#reader, source));
    const isTail = !!call && /^(?:slice|subList)$/.test(call.name) && isConstant(this.#reader, call.args[0], 1);
    return (isTail && call.receiver) || source;
  }

  /** `current` gives the shape of a node that stands for the element at hand. */
  shapeOf(root: N, list: N, current: (node: N) => string | undefined = () => undefined, depth = 0): Shape<N> {
    const reader = this.#reader;
    const shape = { text: "", firstReads: [] as N[], through: [] as Variable<N>[], readsCurrent: false };
    const bare = reader.unwrap(root);
    let offset = bare.range[0];
    const isSmall = bare.range[1] - offset < LONGEST_EXPRESSION;
    for (const node of subtreeOf(reader, bare, (part) => isSmall && part.range[0] >= offset)) {
      const part =
        node.range[0] >= offset && reader.unwrap(node) === node ? this.#partAt(node, list, current, depth) : undefined;
      if (!part) continue;
      shape.text += reader.text.slice(offset, node.range[0]) + part.text;
      offset = node.range[1];
      shape.firstReads.push(...part.firstReads);
      shape.through.push(...part.through);
      shape.readsCurrent ||= part.readsCurrent;
    }
    const text = (shape.text + reader.text.slice(offset, bare.range[1])).replaceAll(`${ELEMENT}!.`, `${ELEMENT}.`);
    return { ...shape, text };
  }

  /** The shape of a variable that a pattern takes from the list's first element. */
  destructuredShapeOf(variable: Variable<N>, list: N): Shape<N> | undefined {
    const destructured = this.#destructuring(variable);
    if (destructured?.part !== "first" || !this.#reader.same(destructured.list, list)) return undefined;
    const text = ELEMENT + destructured.path;
    return { text, firstReads: [variable.declarator], through: [variable], readsCurrent: false };
  }

  #partAt(node: N, list: N, current: (node: N) => string | undefined, depth: number): Shape<N> | undefined {
    const reader = this.#reader;
    const own = current(node);
    if (own !== undefined) return { text: own, firstReads: [], through: [], readsCurrent: true };
    const sampled = listReadAtZero(reader, node);
    if (sampled && reader.same(sampled, list))
      return { text: ELEMENT, firstReads: [node], through: [], readsCurrent: false };
    const variable = variableOf(reader, node);
    if (variable?.kind !== "local" || variable.writes.length > 0 || depth > 3) return undefined;
    const destructured = this.destructuredShapeOf(variable, list);
    if (destructured) return destructured;
    const inner = variable.initializer && this.shapeOf(variable.initializer, list, current, depth + 1);
    if (!inner?.text.includes(ELEMENT)) return undefined;
    return inner.readsCurrent ? inner : { ...inner, through: [...inner.through, variable] };
  }

  /** The tests, where with this outcome they say no more than that an element agrees with the first. */
  agreementOf(test: N, holds: boolean, list: N, current: (node: N) => string | undefined): SampleTest<N>[] | undefined {
    const tests = factsFrom(this.#reader, test, holds).map((fact) => {
      const comparison = this.#reader.expressionOf(fact.test);
      if (comparison.kind !== "compare" || comparison.operator !== (fact.holds ? "==" : "!=")) return undefined;
      const sides = [comparison.left, comparison.right].map((node) => ({
        node,
        shape: this.shapeOf(node, list, current),
      }));
      const key = sides.find(({ shape }) => shape.readsCurrent && shape.firstReads.length === 0);
      const sample = sides.find(({ shape }) => !shape.readsCurrent && shape.firstReads.length > 0);
      const isAlike = key && sample && isSameShape(key.shape.text, sample.shape.text);
      return isAlike ? { by: comparison.by, key: key.node, sampled: sample.node, sample: sample.shape } : undefined;
    });
    return tests.every((part) => !!part) ? tests : undefined;
  }

  /** A search for an element that differs from the first. */
  allEqualCheckOf(search: Search<N>): { list: N; tests: SampleTest<N>[] } | undefined {
    const { walk, predicate } = search;
    const reader = this.#reader;
    if (walk.skipped > 1 || answerOf(reader, search).kind !== "fixed") return undefined;
    const list = this.wholeOf(walk.source);
    const current = (node: N): string | undefined => (isElementOf(reader, walk, node) ? ELEMENT : undefined);
    const parts = (predicate.kind === "or" ? predicate.parts : [predicate]).map((part) =>
      part.kind === "test" ? this.agreementOf(part.test, !part.holds, list, current) : undefined,
    );
    if (!parts.every((part) => !!part) || testsOf(predicate).some((test) => reader.effectsOf(test).length > 0))
      return undefined;
    return { list, tests: parts.flat() };
  }

  /** Whether the variables of a sample serve nothing but these places, and each other. */
  serveOnly(variables: readonly Variable<N>[], places: readonly Located[]): boolean {
    const all = [...places, ...variables.map(({ declarator }) => declarator)];
    return variables.every(({ reads, statement }) => {
      const declaration = statement && this.#reader.statementOf(statement);
      const isAlone = declaration?.kind === "declare" && declaration.variables.length === 1;
      return isAlone && reads.every((read) => all.some((place) => contains(place, read)));
    });
  }
}

export function isSameShape(left: string, right: string): boolean {
  return left.replace(/\s/g, "") === right.replace(/\s/g, "");
}

export function variablesOfSamples<N>(tests: readonly SampleTest<N>[]): Variable<N>[] {
  return [...new Set(tests.flatMap(({ sample }) => sample.through))];
}

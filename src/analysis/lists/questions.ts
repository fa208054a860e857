/** What code asks of a list or a count, where that is less than all of it. */

import {
  callOn,
  compares,
  type Comparison,
  contains,
  isConstant,
  type Located,
  mirrored,
  numberOf,
  onlyUseOf,
  originOf,
  placeOf,
  precedes,
  type Reader,
  userOf,
  type Variable,
} from "#analysis/syntax";

/** `size operator bound`, whichever way round it is written. `isEmpty()` is `== 0`, and a bare size is `> 0`. */
export interface SizeTest<N> {
  readonly kind: "size";
  /** The whole test. */
  readonly node: N;
  readonly operator: Comparison;
  readonly bound: number | undefined;
  /** The other side of the comparison, if there is one. */
  readonly other: N | undefined;
}

export interface ElementRead<N> {
  readonly kind: "element";
  readonly node: N;
  readonly index: number | "last";
  /** `pop()`, `shift()` and their kin. */
  readonly removes: boolean;
}

export type Question<N> = SizeTest<N> | ElementRead<N>;

export interface Questions<N, Q = Question<N>> {
  /** The local that holds the value, unless it is asked where it stands. */
  readonly holder: Variable<N> | undefined;
  readonly asked: readonly Q[];
}

/** A reader of the forms that only one language has. It is tried first. */
export type OwnQuestion<N> = (use: N) => Question<N> | undefined;

/** Every use of a list, if each only tests its size or reads one element. */
export function questionsOfList<N extends Located>(
  reader: Reader<N>,
  list: N,
  own?: OwnQuestion<N>,
): Questions<N> | undefined {
  const holder = holderOf(reader, list);
  const asked: Question<N>[] = [];
  for (const use of holder?.reads ?? [list]) {
    const previous = asked.at(-1);
    // The second `xs` of `xs[xs.length - 1]`.
    if (previous?.kind === "element" && contains(previous.node, use)) continue;
    const question = own?.(use) ?? questionAt(reader, use);
    if (!question) return undefined;
    if (question.kind === "element" && question.removes && holder && !onlyUseOf(reader, holder)) return undefined;
    asked.push(question);
  }
  return { holder, asked };
}

/** Every use of a count, if each only compares it. */
export function questionsOfCount<N extends Located>(
  reader: Reader<N>,
  count: N,
  testAt = (use: N): SizeTest<N> | undefined => comparisonOf(reader, use),
): Questions<N, SizeTest<N>> | undefined {
  const holder = holderOf(reader, count);
  const asked = (holder?.reads ?? [count]).map(testAt);
  return asked.every((test) => !!test) ? { holder, asked } : undefined;
}

/** The local that holds a value for good, and is read only where it has it. */
export function holderOf<N extends Located>(reader: Reader<N>, value: N): Variable<N> | undefined {
  const variable = reader.variableInitializedBy(value);
  if (variable?.kind !== "local" || variable.writes.length > 0 || variable.reads.length === 0) return undefined;
  const place = placeOf(reader, value);
  if (!place || place.statement !== variable.statement) return undefined;
  return variable.reads.every((read) => precedes(value, read) && contains(place.block, read)) ? variable : undefined;
}

export function questionAt<N extends Located>(reader: Reader<N>, use: N): Question<N> | undefined {
  const size = sizeTakenOf(reader, use);
  if (size) return comparisonOf(reader, size);
  const node = userOf(reader, use);
  const expression = node && reader.expressionOf(node);
  if (node && expression?.kind === "is-empty") {
    return underNots(reader, { kind: "size", node, operator: "==", bound: 0, other: undefined });
  }
  if (node && expression?.kind === "element" && contains(expression.of, use)) {
    const index = expression.index === "first" ? 0 : indexOf(reader, expression.index, use);
    return index === undefined ? undefined : { kind: "element", node, index, removes: false };
  }
  return endCallOn(reader, use);
}

/** `xs.length` or `xs.size()`, for this `xs`. */
export function sizeTakenOf<N extends Located>(reader: Reader<N>, use: N): N | undefined {
  const user = userOf(reader, use);
  return user && reader.expressionOf(user).kind === "size" ? user : undefined;
}

export function comparisonOf<N extends Located>(reader: Reader<N>, size: N): SizeTest<N> | undefined {
  const node = userOf(reader, size);
  const test = node && reader.expressionOf(node);
  if (!node || test?.kind !== "compare" || (test.by !== "operator" && test.by !== "loose")) return undefined;
  const isLeft = contains(test.left, size);
  const other = isLeft ? test.right : test.left;
  const operator = isLeft ? test.operator : mirrored(test.operator);
  const constant = reader.expressionOf(originOf(reader, other));
  const isNumeric = constant.kind === "constant" && /number|bigint/.test(typeof constant.value);
  return { kind: "size", node, operator, bound: isNumeric ? Number(constant.value) : undefined, other };
}

/** A test for emptiness together with the `!`s before it. */
export function underNots<N extends Located>(reader: Reader<N>, test: SizeTest<N>): SizeTest<N> {
  const node = userOf(reader, test.node);
  if (!node || reader.expressionOf(node).kind !== "not") return test;
  return underNots(reader, { ...test, node, operator: test.operator === "==" ? ">" : "==" });
}

/** How many elements it takes to answer. None where the bound is not known, or every size answers alike. */
export function elementsNeededBy<N>(question: Question<N>): number | undefined {
  if (question.kind === "element") return question.index === "last" ? undefined : question.index + 1;
  const { operator, bound } = question;
  if (bound === undefined || !Number.isInteger(bound)) return undefined;
  const needed = operator === ">=" || operator === "<" ? bound : bound + 1;
  return needed > 0 ? needed : undefined;
}

export function isEmptinessTest<N>(question: Question<N>): question is SizeTest<N> {
  return question.kind === "size" && elementsNeededBy(question) === 1;
}

/** Of a test for emptiness: whether it holds when there is an element. */
export function holdsForAny<N>({ operator, bound = 0 }: SizeTest<N>): boolean {
  return compares(1, operator, bound);
}

/** Of a test that compares the number of matches with the size of a list: whether it holds when all match. */
export function holdsForAll<N extends Located>(reader: Reader<N>, test: SizeTest<N>, list: N): boolean | undefined {
  const size = test.other && reader.expressionOf(test.other);
  if (size?.kind !== "size" || !reader.same(size.of, list) || reader.effectsOf(list).length > 0) return undefined;
  const whenAll = compares(1, test.operator, 1);
  return whenAll === compares(0, test.operator, 1) ? undefined : whenAll;
}

/** The end at which a list is read, where all else that is asked is whether it is empty. */
export function endAskedFor<N>(asked: readonly Question<N>[]): "first" | "last" | undefined {
  const others = asked.filter((question): boolean => !isEmptinessTest(question));
  const [index, ...rest] = new Set(others.map((question) => (question.kind === "element" ? question.index : NaN)));
  if (rest.length > 0) return undefined;
  return index === 0 ? "first" : index === "last" ? "last" : undefined;
}

function indexOf<N extends Located>(reader: Reader<N>, index: N, list: N): number | "last" | undefined {
  const constant = numberOf(reader, index);
  if (constant !== undefined) return Number.isInteger(constant) && constant >= 0 ? constant : undefined;
  const difference = reader.expressionOf(index);
  if (difference.kind !== "binary" || difference.operator !== "-") return undefined;
  const size = reader.expressionOf(difference.left);
  const isOwnSize = size.kind === "size" && reader.expressionOf(list).kind === "variable" && reader.same(size.of, list);
  return isOwnSize && isConstant(reader, difference.right, 1) ? "last" : undefined;
}

const END_CALLS = new Map<string, Pick<ElementRead<never>, "index" | "removes">>([
  ["shift", { index: 0, removes: true }],
  ["pop", { index: "last", removes: true }],
  ["getLast", { index: "last", removes: false }],
]);

function endCallOn<N extends Located>(reader: Reader<N>, use: N): ElementRead<N> | undefined {
  const call = callOn(reader, use);
  if (!call) return undefined;
  const { name, node, args } = call;
  if (name === "at") {
    const position = numberOf(reader, args[0]);
    const index = position === -1 ? "last" : position === 0 ? 0 : undefined;
    return index === undefined ? undefined : { kind: "element", node, index, removes: false };
  }
  const next = name === "iterator" ? callOn(reader, node) : undefined;
  if (next?.name === "next") return { kind: "element", node: next.node, index: 0, removes: false };
  const end = args.length === 0 ? END_CALLS.get(name) : undefined;
  return end && { kind: "element", node, ...end };
}

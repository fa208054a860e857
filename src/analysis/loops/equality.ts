/** What the tests of a search say about the element itself. */

import { factsFrom, presenceTestOf } from "#analysis/flow";
import { type ComparedBy, contains, type Located, type Reader, subtreeOf, variableOf } from "#analysis/syntax";
import type { Predicate } from "./match.ts";
import { isElementOf, readsOfWalkIn, type Walk } from "./walk.ts";

export interface Equality<N> {
  readonly by: ComparedBy;
  /** The side that depends on the element. */
  readonly key: N;
  readonly other: N;
  /** Whether the key is the left side, which for `equals` is the receiver. */
  readonly isKeyFirst: boolean;
  /** Whether a match is an element whose key is equal, rather than one whose key differs. */
  readonly isEqual: boolean;
}

/** A predicate that is one test of equality between something of the element and something that is not. */
export function equalityOf<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  predicate: Predicate<N>,
): Equality<N> | undefined {
  const [fact, ...others] = predicate.kind === "test" ? factsFrom(reader, predicate.test, predicate.holds) : [];
  const test = fact && others.length === 0 ? reader.expressionOf(fact.test) : undefined;
  if (!fact || test?.kind !== "compare" || (test.operator !== "==" && test.operator !== "!=")) return undefined;
  const [isKeyFirst, isKeySecond] = [test.left, test.right].map((side) => readsOfWalkIn(walk, side).length > 0);
  if (isKeyFirst === isKeySecond) return undefined;
  const [key, other] = isKeyFirst ? [test.left, test.right] : [test.right, test.left];
  return { by: test.by, key, other, isKeyFirst: !!isKeyFirst, isEqual: fact.holds === (test.operator === "==") };
}

/** A constant or a variable: reading it once, and before the first element, changes nothing. */
export function isPlainValue<N extends Located>(reader: Reader<N>, node: N): boolean {
  return (
    reader.expressionOf(node).kind === "constant" ||
    !!variableOf(reader, node) ||
    /^(?:[A-Z]\w*\.)+[A-Z]\w*$/.test(reader.textOf(node))
  );
}

/** Whether an element that matches has had a member read, and so is not null. */
export function matchesOnlyPresent<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  predicate: Predicate<N>,
): boolean {
  const isPresent = (part: Predicate<N>): boolean => matchesOnlyPresent(reader, walk, part);
  if (predicate.kind === "and") return predicate.parts.some(isPresent);
  if (predicate.kind !== "test")
    return predicate.kind === "some"
      ? readsMember(reader, walk, predicate.walk.source)
      : !!predicate.parts[0] && isPresent(predicate.parts[0]) && predicate.parts.every(isPresent);
  return factsFrom(reader, predicate.test, predicate.holds).some(
    ({ test, holds }) =>
      readsMember(reader, walk, test) ||
      (holds && showsPresent(reader, walk, test)) ||
      refusesNull(reader, walk, test, holds),
  );
}

/** `x != null`. A script's `x !== null` lets `undefined` through. */
function refusesNull<N extends Located>(reader: Reader<N>, walk: Walk<N>, test: N, holds: boolean): boolean {
  const presence = /[^=!][=!]=[^=]/.test(reader.textOf(test)) ? presenceTestOf(reader, test) : undefined;
  return presence?.whenPresent === holds && isElementOf(reader, walk, presence.value);
}

function readsMember<N extends Located>(reader: Reader<N>, walk: Walk<N>, test: N): boolean {
  const skipped: N[] = [];
  for (const node of subtreeOf(reader, test, (part) => reader.callbackOf(part)?.node !== part)) {
    if (skipped.some((part) => contains(part, node))) continue;
    const expression = reader.expressionOf(node);
    if (
      expression.kind === "and" ||
      expression.kind === "or" ||
      (expression.kind === "binary" && expression.operator === "??")
    )
      skipped.push(expression.right);
    if (expression.kind === "choice") skipped.push(expression.then, expression.otherwise);
    const owner = "of" in expression ? expression.of : reader.callOf(node)?.receiver;
    const isOptional = reader.textOf(node).includes("?.");
    if (owner && !isOptional && isElementOf(reader, walk, owner)) return true;
    if (isOptional && owner) skipped.push(node);
  }
  return false;
}

/** The element alone, `x instanceof T`, or an equality with a constant that is not null. */
function showsPresent<N extends Located>(reader: Reader<N>, walk: Walk<N>, test: N): boolean {
  if (isElementOf(reader, walk, test)) return true;
  const [subject] = reader.childrenOf(test);
  if (
    subject &&
    isElementOf(reader, walk, subject) &&
    /^\s*instanceof\b/.test(reader.text.slice(subject.range[1], test.range[1]))
  )
    return true;
  const equality = equalityOf(reader, walk, { kind: "test", test, holds: true });
  if (!equality || !isElementOf(reader, walk, equality.key)) return false;
  const other = reader.expressionOf(equality.other);
  if (equality.by === "equals" || equality.by === "equalsIgnoreCase") return equality.isEqual;
  return other.kind === "constant" && equality.isEqual && other.value !== null && other.value !== undefined;
}

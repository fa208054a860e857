/** Signs that two keys are bound together in a way that the comparator does not show, which would make a counterexample a guess. */

import type { Domain, Domains } from "./domains.ts";
import { shapeOf } from "./keys.ts";
import type { Answer, Scenario } from "./scenario.ts";
import {
  EQUALITIES,
  isOfOneArgument,
  isOperation,
  type Key,
  outcomesOf,
  partsOf,
  RELATIONS,
  Sides,
  type Term,
  THREE_WAYS,
} from "./term.ts";
import type { Usages } from "./usage.ts";

/** The more keys a cycle needs in just the right order, the likelier it is that an invariant rules it out. */
const MOST_INDEPENDENT_KEYS = 3;

/** The operands of an operation that sets one argument against the other, that of the first argument first. */
export function opposedIn(term: Term): [Term, Term] | undefined {
  if (!isOperation(term, [...EQUALITIES, ...RELATIONS, ...THREE_WAYS])) return undefined;
  const [left, right] = term.operands as [Term, Term];
  if (!isOfOneArgument(left) || !isOfOneArgument(right) || left.sides === right.sides) return undefined;
  return left.sides === Sides.first ? [left, right] : [right, left];
}

/** The places where one thing of the first argument meets another thing of the second. */
export function mismatchesIn(result: Term): [Term, Term][] {
  return partsOf(result).flatMap((part) => {
    const pair = opposedIn(part);
    return pair && pair[0].id !== pair[1].id ? [pair] : [];
  });
}

export function mayHaveHiddenLinks(result: Term, usages: Usages): boolean {
  const mismatches = mismatchesIn(result);
  // `a.end <= b.start` beside `a.start >= b.end` rests on how start and end lie.
  const comparesRanges = mismatches.some(([first, second]) =>
    mismatches.some((other) => other[0].id === second.id && other[1].id === first.id),
  );
  const mayBeAliases = mismatches.some(([first, second]) => shapeOf(first) !== shapeOf(second));
  return comparesRanges || mayBeAliases || readsDifferently(usages) || returnsSettings(result);
}

/**
 * Whether a counterexample needs two keys to order its elements differently, where one may be worked out from the other. That
 * is the shape of a shortcut: `if (a.unit == b.unit) return a.count - b.count; return a.toMillis() - b.toMillis();`
 */
export function restsOnIndependence(answers: readonly Answer[], seen: Scenario["seen"], domains: Domains): boolean {
  const differs = (key: Key): boolean => new Set(seen.get(key)?.values()).size > 1;
  const isTiedThroughout = (key: Key): boolean => !differs(key) && answers.every(({ keys }) => keys.has(key));
  const involved = [...seen.keys()].filter((key) => ordersElements(domains.get(key)!) && !isTiedThroughout(key));
  const mayDrawOn = (key: Key, other: Key): boolean =>
    key !== other && key.workedOutFrom !== undefined && other.id.includes(key.workedOutFrom);
  const disagree = involved.some((key) =>
    involved.some((other) => mayDrawOn(key, other) && [key, other].some(differs)),
  );
  const free = involved.filter(({ textFunction }) => !textFunction);
  // `isFile()`, `isDirectory()` and `isAlbum()` may all be read from one field.
  const kinds = [...seen.keys()].filter((key) =>
    [...seen.get(key)!.values()].some((each) => typeof each === "boolean"),
  );
  const mayExcludeOthers = kinds.length > 2;
  return disagree || (answers.length > 2 && (mayExcludeOthers || free.length > MOST_INDEPENDENT_KEYS));
}

/** A cross product, of fractions or of vectors, is transitive only for signs and angles that the code does not show. */
export function multipliesAcross(result: Term): boolean {
  return partsOf(result).some(
    (part) => isOperation(part, ["*"]) && part.sides === Sides.both && part.operands.every(isOfOneArgument),
  );
}

/** A test for the same object is no key to order by, and a tolerance is at fault whatever follows it. */
function ordersElements({ usage, isShared }: Domain): boolean {
  const isMereIdentity = usage.read.operands.length === 0 && !usage.isOrdered;
  const hasTolerance = [...usage.steps].some((step) => step < 2 ** 31);
  return usage.isCompared && !isShared && !isMereIdentity && !hasTolerance;
}

/** `this.flag` and `other.isSet()` may be one thing. */
function readsDifferently(usages: Usages): boolean {
  const [first = [], second = []] = [Sides.first, Sides.second].map((side) =>
    [...usages.values()].filter((usage) => usage.isValued && usage.sides === side).map(({ read }) => read.key.shape),
  );
  return first.length > 0 && second.some((shape) => !first.includes(shape));
}

/** `a < b ? before : after`, where nothing shows the signs of the two. */
function returnsSettings(result: Term): boolean {
  const returned = outcomesOf(result).flatMap((term) => (isOperation(term, ["negate"]) ? term.operands : [term]));
  const settings = returned.filter((term) => term.kind === "read" && term.sides === Sides.none);
  const hasSign = returned.some((term) => term.kind === "constant" && !!term.value);
  return new Set(settings.map(({ id }) => id)).size > (hasSign ? 0 : 1);
}

/** Where TypeScript would know more of an element in a callback than in the loop, and then refuse a test of it. */

import { type Fact, factsAt, factsFrom } from "#analysis/flow";
import { type Predicate, testsOf, type Walk } from "#analysis/loops";
import { isConstant, lyingIn, userOf } from "#analysis/syntax";
import { type Caveat, type Caveats, reportOnly } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { mayNarrowAny, typeOf } from "#script/types";

const SETTLED = reportOnly("A test is already settled.");

/** A parameter is narrowed where `xs[i]` is not, and has no `undefined` from `noUncheckedIndexedAccess`. */
export function caveatsOfIndexedReads(file: ScriptFile, walk: Walk<Node>): Caveats {
  if (!file.isTypeScript || walk.form !== "indexed") return [];
  const reads = readsOfElement(walk);
  return [
    walk.elementReads.some((read) => isSettled(file, read, reads, factsAt(file, read))) && SETTLED,
    reads.some((read) => meetsOnlyInUndefined(file, read)) &&
      reportOnly("The element is compared with a value of another type."),
  ];
}

/** Joined by `||`, the tests of several `if` statements narrow what the later ones read. */
export function unlessIndependent(file: ScriptFile, walk: Walk<Node>, predicate: Predicate<Node>): Caveat | false {
  if (!file.isTypeScript || predicate.kind === "test" || predicate.kind === "some") return false;
  const reads = readsOfElement(walk);
  const failed: Fact<Node>[] = [];
  for (const part of predicate.parts) {
    const own = testsOf(part).flatMap((test) => lyingIn(reads, test));
    if (own.some((read) => isSettled(file, read, reads, failed)) || unlessIndependent(file, walk, part)) return SETTLED;
    if (predicate.kind === "or" && part.kind === "test") failed.push(...factsFrom(file, part.test, !part.holds));
  }
  return false;
}

function readsOfElement({ elementReads, element }: Walk<Node>): Node[] {
  return [...elementReads, ...(element?.reads ?? [])];
}

/** Whether the facts, which are about the other `reads`, may rule out what is done with this one. */
function isSettled(file: ScriptFile, read: Node, reads: readonly Node[], facts: readonly Fact<Node>[]): boolean {
  const user = userOf(file, read);
  const own = [user, user?.parent].map((node) => node && equalityAt(file, node)).find(Boolean)?.sides ?? [];
  const isCompared = own.includes(read);
  return facts.some(({ test, holds }) => {
    if (file.same(test, read)) return !holds || (isCompared && own.some((side) => isFalsy(file, side)));
    const known = equalityAt(file, test);
    const shared = known?.sides.filter((side) => [read, ...own].some((each) => file.same(each, side))) ?? [];
    if (known && shared.some((side) => lyingIn(reads, side).length > 0))
      return known.isEqual === holds || shared.length === 2;
    const isOpen = isCompared || own.some((side) => typeOf(file, side).kind === "mixed");
    return isOpen && mayNarrowAny(file, lyingIn(reads, test));
  });
}

function meetsOnlyInUndefined(file: ScriptFile, read: Node): boolean {
  const types = equalityAt(file, userOf(file, read) ?? read)?.sides.map((side) => typeOf(file, side)) ?? [];
  const kinds = types.map(({ kind, written }) => (written === "object" ? written : kind));
  const areApart = kinds[0] !== kinds[1] && !kinds.some((kind) => /^(?:unknown|mixed|never)$/.test(kind));
  return areApart && types.some(({ mayBeUndefined }) => mayBeUndefined);
}

function equalityAt(file: ScriptFile, node: Node): { sides: Node[]; isEqual: boolean } | undefined {
  if (node.type !== "BinaryExpression" || !/^[=!]=/.test(node.operator)) return undefined;
  return { sides: [node.left, node.right].map((side) => file.unwrap(side)), isEqual: node.operator.startsWith("=") };
}

function isFalsy(file: ScriptFile, node: Node): boolean {
  return [false, 0, ""].some((value) => isConstant(file, node, value));
}

/** Searches of a list by equality, written as a call or as a loop. */

import { type Fact, factsFrom } from "#analysis/flow";
import { answerOf, isElementOf, matchOf, type Predicate, readsOfWalkIn, searchOf, type Walk } from "#analysis/loops";
import {
  type Call,
  type ComparedBy,
  contains,
  type Located,
  type Reader,
  subtreeOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";

export interface Scan<N> {
  /** The call or the loop. */
  readonly node: N;
  /** The test of equality, or a call that has none from its name on. */
  readonly at: Located;
  readonly list: N;
  /** What is looked for. In `list::contains` it is the reference's argument, which has no node. */
  readonly probe: N | undefined;
  /** How an element is compared, where the code spells it out. */
  readonly comparison?: KeyComparison<N>;
  /** Whether it asks only if there is a match. */
  readonly isMembership: boolean;
}

interface KeyComparison<N> {
  readonly by: ComparedBy;
  /** The side that depends on the element. */
  readonly key: N;
  /** The loop or callback that declares the element. */
  readonly scope: N;
  /** The other tests that a match has to pass. */
  readonly others: readonly Fact<N>[];
}

/** The variables that an expression reads and does not declare itself. */
export function variablesIn<N extends Located>(reader: Reader<N>, node: N): Variable<N>[] {
  return [...subtreeOf(reader, node)].flatMap((part) => {
    const variable = reader.childrenOf(part).length === 0 ? variableOf(reader, part) : undefined;
    return variable && !contains(node, variable.declarator) ? [variable] : [];
  });
}

/** `list.find((x) => x.id === probe)`. A match is an element for which the callback gives `matchesOn`. */
export function scanByCallback<N extends Located>(
  reader: Reader<N>,
  { node, receiver: list, args: [argument] }: Call<N>,
  { matchesOn, isMembership }: { matchesOn: boolean; isMembership: boolean },
): Scan<N> | undefined {
  const callback = argument && reader.callbackOf(argument);
  if (!list || !callback?.result || !contains(node, callback.node)) return undefined;
  const isOwn = (side: N): boolean =>
    variablesIn(reader, side).some(({ declarator }) => contains(callback.node, declarator));
  const found = equalityAmong(reader, factsFrom(reader, callback.result, matchesOn), callback.node, isOwn);
  return found && { ...found, node, list, isMembership };
}

/** `for (const x of list) if (x.id === probe) …` */
export function scanByLoop<N extends Located>(reader: Reader<N>, walk: Walk<N>): Scan<N> | undefined {
  const match = matchOf(reader, walk);
  const search = searchOf(reader, walk, match);
  const isOwn = (side: N): boolean =>
    readsOfWalkIn(walk, side).length > 0 ||
    variablesIn(reader, side).some(({ declarator, initializer }) => {
      return contains(walk.body, declarator) && (!initializer || isOwn(initializer));
    });
  const found = equalityAmong(reader, factsOf(reader, search?.predicate ?? match.predicate), walk.node, isOwn);
  // `i === j` compares places, and no elements.
  if (!found || walk.indexReads.some((read) => contains(found.comparison.key, read))) return undefined;
  const isMembership = search
    ? answerOf(reader, search).kind === "fixed"
    : isElementOf(reader, walk, found.comparison.key) && walk.indexReads.length === 0;
  return { ...found, node: walk.node, list: walk.source, isMembership };
}

function factsOf<N extends Located>(reader: Reader<N>, predicate: Predicate<N>): Fact<N>[] {
  if (predicate.kind === "test") return factsFrom(reader, predicate.test, predicate.holds);
  return predicate.kind === "and" ? predicate.parts.flatMap((part) => factsOf(reader, part)) : [];
}

function equalityAmong<N extends Located>(
  reader: Reader<N>,
  facts: readonly Fact<N>[],
  scope: N,
  isOwn: (side: N) => boolean,
): { at: N; probe: N; comparison: KeyComparison<N> } | undefined {
  for (const { test, holds } of facts) {
    const view = reader.expressionOf(test);
    if (view.kind !== "compare" || view.operator !== (holds ? "==" : "!=") || view.by === "equalsIgnoreCase") continue;
    const [key, probe] = isOwn(view.left) ? [view.left, view.right] : [view.right, view.left];
    if (!isOwn(key) || isOwn(probe) || reader.expressionOf(key).kind === "size") continue;
    if (variablesIn(reader, probe).length === 0) continue;
    return {
      at: test,
      probe,
      comparison: { by: view.by, key, scope, others: facts.filter((fact) => fact.test !== test) },
    };
  }
  return undefined;
}

/** The variables that a part of a comparison takes from outside the loop or callback that declares the element. */
export function outerVariablesIn<N extends Located>(
  reader: Reader<N>,
  node: N,
  { comparison }: Scan<N>,
): Variable<N>[] {
  return variablesIn(reader, node).filter(({ declarator }) => !comparison || !contains(comparison.scope, declarator));
}

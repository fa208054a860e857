/** A plain loop that changes the collection that it walks, for both languages. */

import { conditionsWithin, type Fact, mayAdd, runsAfter } from "#analysis/flow";
import { type Walk, walkOf } from "#analysis/loops";
import {
  ancestorsOf,
  type Call,
  contains,
  type Located,
  lyingIn,
  precedes,
  type Reader,
  subtreeOf,
  variableOf,
  rootOf,
} from "#analysis/syntax";
import { insertAt, quote, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";
import { removesOneMatch } from "./single-removal.ts";

/** The loops of a node's own function that run it for each element, and go on to the next after it. */
export function* walksGoingOnAfter<N extends Located>(
  reader: Reader<N>,
  change: N,
  isOverChanged: (source: N) => boolean,
): Generator<Walk<N>> {
  const owner = reader.functionOf(change);
  for (const outer of ancestorsOf(reader, change)) {
    if (outer === owner) return;
    const walk = reader.isLoop(outer) ? walkOf(reader, outer) : undefined;
    if (!walk || !contains(walk.body, change) || walk.conditions.length > 0 || !isOverChanged(walk.source)) continue;
    const isReplaced = lyingIn(rootOf(reader, walk.source)?.writes ?? [], outer).length > 0;
    if (!isReplaced && !mayEndAfter(reader, change, walk)) yield walk;
  }
}

/** A jump out of the loop follows: on every path, or where the change's result or a flag says so. */
function mayEndAfter<N extends Located>(reader: Reader<N>, change: N, { node: loop, body }: Walk<N>): boolean {
  const given = conditionsWithin(reader, change, body);
  const isGiven = ({ test, holds }: Fact<N>): boolean =>
    given.some((fact) => fact.holds === holds && reader.same(fact.test, test));
  const isSignal = ({ test }: Fact<N>): boolean =>
    [...subtreeOf(reader, test)].some((part) => {
      const { initializer, writes = [] } = variableOf(reader, part) ?? {};
      return part === change || (!!initializer && contains(initializer, change)) || lyingIn(writes, body).length > 0;
    });
  return [...subtreeOf(reader, body)].some((node) => {
    const jump = reader.statementOf(node);
    const target = jump.kind === "break" || jump.kind === "continue" ? jump.target : undefined;
    const leaves = target
      ? contains(target, loop) && (jump.kind === "break" || target !== loop)
      : jump.kind === "return" || jump.kind === "throw";
    if (!leaves) return false;
    if (contains(node, change)) return true;
    const conditions = conditionsWithin(reader, node, body).filter((fact) => !isGiven(fact));
    return conditions.some(isSignal) || (conditions.length === 0 && runsAfter(reader, change, node));
  });
}

/** `for (let i = 0; i < xs.length; i++) if (test) xs.splice(i, 1);` */
export function skippedNext<N extends Located>(
  reader: Reader<N>,
  walk: Walk<N>,
  removal: Call<N>,
  remedy: string,
): Finding<MessageId> | undefined {
  const { index, source, body } = walk;
  const [argument] = removal.args;
  if (!index || walk.backwards || !argument) return undefined;
  const isAtIndex = variableOf(reader, argument) === index;
  const isOfElement =
    walk.elementReads.includes(argument) || (!!walk.element && variableOf(reader, argument) === walk.element);
  if ((!isAtIndex && !isOfElement) || putsBack(reader, walk)) return undefined;
  return {
    at: removal.node,
    messageId: "skipsNext",
    data: { remedy, index: index.name, source: quote(reader.textOf(source)) },
    rewrites: [isAtIndex && steppingBack(reader, walk, argument)],
    isPedantic: removesOneMatch(reader, removal.node, walk.node, body),
  };
}

/** An element that is taken out and put back, there or elsewhere, is being replaced or moved. */
export function putsBack<N extends Located>(reader: Reader<N>, { body, source }: Walk<N>): boolean {
  return [...subtreeOf(reader, body)].some((node) => {
    const call = reader.callOf(node);
    const adds = call?.name === "splice" ? call.args.length > 2 : mayAdd(reader, call);
    return adds && !!call?.receiver && reader.same(call.receiver, source);
  });
}

/** A bound that was read before the loop would not shrink with the list. */
function steppingBack<N extends Located>(reader: Reader<N>, walk: Walk<N>, argument: N): Rewrite | undefined {
  const loop = reader.statementOf(walk.node);
  const test = loop.kind === "for" ? loop.test : undefined;
  const isReadLater = lyingIn(walk.index?.reads ?? [], walk.body).some((read) => precedes(argument, read));
  if (!test || isReadLater || !reader.textOf(test).includes(reader.textOf(walk.source))) return undefined;
  return {
    label: "Step the index back.",
    edits: [insertAt(argument.range[1], "--")],
    caveats: [suggestOnly("Every element is then visited.")],
  };
}

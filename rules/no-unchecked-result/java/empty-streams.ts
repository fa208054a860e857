/** Whether a Java stream can reach its terminal with no element. */

import { factsAt } from "#analysis/flow";
import { isSearchedBefore, lookupsBy } from "#analysis/lists";
import { ancestorsOf, contains, numberOf, originOf } from "#analysis/syntax";
import { emptinessAt, openerOf, streamEndingAt, type StreamPipeline } from "#java/idioms";
import { streamMethods } from "#java/library";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { dependsOnInput, isSureToMatch } from "../misses.ts";

export function mayBeEmpty(file: JavaFile, { node, receiver = node }: JavaCall, at: JavaNode): boolean {
  const stream = streamEndingAt(file, node);
  if (!stream || isEndless(file, stream) || isCaught(file, at) || isTriedBefore(file, stream, node, at)) return false;
  if (!dependsOnInput(file, node) || hasSureMatch(file, stream)) return false;
  const isUnchecked = (list: JavaNode): boolean => emptinessAt(file, list, at) === "unchecked";
  const names = stream.steps.map(({ name }) => name);
  if (names.some((name) => streamMethods.is(name, "drops"))) return isUnchecked(receiver);
  const range = rangeOf(file, stream);
  // A test of the size before a `skip` is taken to allow for it.
  return range !== true && isUnchecked(range ?? (names.includes("skip") ? stream.source : receiver));
}

/** A search through a range of numbers mostly ends by arithmetic. */
function hasSureMatch(file: JavaFile, { steps, collection, source }: StreamPipeline): boolean {
  const predicates = steps.flatMap(({ name, args }) => (name === "filter" ? args : []));
  const lookups = lookupsBy(file, predicates);
  if (openerOf(file, source)?.name.startsWith("range")) return predicates.length > 0 && lookups.length === 0;
  return isSureToMatch(file, lookups, collection ?? source);
}

function isTriedBefore(
  file: JavaFile,
  { steps, collection, source }: StreamPipeline,
  whole: JavaNode,
  at: JavaNode,
): boolean {
  const predicates = steps.flatMap(({ name, args }) => (name === "filter" ? args : []));
  return (
    isSearchedBefore(file, collection ?? source, predicates, at) ||
    factsAt(file, at).some(({ test }) => test.text.startsWith(whole.text))
  );
}

function isEndless(file: JavaFile, { source, steps }: StreamPipeline): boolean {
  const opener = openerOf(file, source);
  const neverEnds = opener?.name === "generate" || (opener?.name === "iterate" && opener.args.length === 2);
  return neverEnds && !steps.some(({ name }) => name === "limit" || name === "takeWhile");
}

/** The list that `range(0, xs.size())` walks, or `true` for a range between constants that has an element. */
function rangeOf(file: JavaFile, { source }: StreamPipeline): JavaNode | true | undefined {
  const opener = openerOf(file, source);
  const [from, to] = opener?.name.startsWith("range") ? opener.args.map((bound) => originOf(file, bound)) : [];
  const size = to && file.expressionOf(to);
  if (size?.kind === "size") return size.of;
  return (numberOf(file, from) ?? Infinity) < (numberOf(file, to) ?? -Infinity) || undefined;
}

export function isCaught(file: JavaFile, node: JavaNode): boolean {
  return [...ancestorsOf(file, node)].some(
    (outer) =>
      outer.type.startsWith("try_") &&
      contains(outer.field("body")!, node) &&
      outer.children.some(
        ({ type, children }) => type === "catch_clause" && /NoSuchElement|OutOfBounds/.test(children[0]!.text),
      ),
  );
}

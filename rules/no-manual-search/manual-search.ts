import { isNamedForEffect } from "#analysis/flow";
import {
  hasManyComments,
  headOf,
  isKeptForSpeed,
  nestedWalksOf,
  type Samples,
  type Search,
  setsStaleFlag,
  testsOf,
  walkOf,
} from "#analysis/loops";
import { type Located, originOf, placeOf, type Reader } from "#analysis/syntax";
import {
  caveatsOf,
  type ExitLanguage,
  isInSettledLoop,
  quote,
  rewriteSearch,
  type SearchLanguage,
  type SearchRewrite,
  verdictOf,
} from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** The loops that stop at their first match, and for which the language has a call that reads well and compiles. */
export function* manualSearches<N extends Located>(
  language: SearchLanguage<N> & ExitLanguage<N>,
  samples: Samples<N>,
  searches: readonly Search<N>[],
  isTaste: (search: Search<N>, rewrite: SearchRewrite) => boolean = () => false,
): Generator<Finding<MessageId>> {
  const { reader } = language;
  const covered = new Set<N>();
  for (const search of searches.toSorted((a, b) => a.walk.node.range[0] - b.walk.node.range[0])) {
    const { node, source } = search.walk;
    if (!search.stops || covered.has(node) || samples.allEqualCheckOf(search)) continue;
    if (hasManyComments(reader, node) || isKeptForSpeed(reader, node) || setsStaleFlag(reader, node)) continue;
    if (hasTwin(reader, search, searches) || testsForEffect(reader, search)) continue;
    const rewrite = rewriteSearch(language, search);
    if (!rewrite || verdictOf(caveatsOf(rewrite)) === "report" || isInSettledLoop(language, node)) continue;
    for (const nested of nestedWalksOf(search.predicate)) covered.add(nested.node);
    const data = { method: rewrite.method, list: quote(reader.textOf(source)) };
    yield {
      at: headOf(reader, node),
      messageId: "search",
      data,
      rewrites: [rewrite],
      isPedantic: isBucketScan(reader, source) || isTaste(search, rewrite),
    };
  }
}

/** `for (Node node : buckets.get(hash))`: in a hash table, the loop is the point. */
function isBucketScan<N extends Located>(reader: Reader<N>, source: N): boolean {
  return /\bbuckets?\b/i.test(reader.textOf(originOf(reader, source)));
}

/** A loop for the best match and then one for any: a call in place of one alone would hide that they are alike. */
function hasTwin<N extends Located>(
  reader: Reader<N>,
  { statement, sink }: Search<N>,
  searches: readonly Search<N>[],
): boolean {
  const place = sink.kind === "return" ? placeOf(reader, statement) : undefined;
  const before = place?.siblings[place.index - 1];
  const twin = before && walkOf(reader, before);
  if (twin && /\breturn\b/.test(reader.textOf(twin.node))) return true;
  const after = place?.statement === statement ? place.siblings[place.index + 1] : undefined;
  return !!after && searches.some((other) => other.statement === after && other.sink.kind === "return");
}

/** `if (!add(x)) return false;` is there to add. */
function testsForEffect<N extends Located>(reader: Reader<N>, { predicate, locals }: Search<N>): boolean {
  return [...testsOf(predicate), ...locals.map(({ declarator }) => declarator)].some((test) => {
    const effects = reader.effectsOf(test);
    return (
      isNamedForEffect(reader, effects) || effects.some(({ node }) => reader.library.is(reader.callOf(node), "adds"))
    );
  });
}

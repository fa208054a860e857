import { type Fact, factsFrom } from "#analysis/flow";
import { type Evidence, evidenceOf, lookupsAmong } from "#analysis/lists";
import type { Located, Reader } from "#analysis/syntax";
import type { Predicate } from "./match.ts";
import type { Search } from "./search.ts";
import { isElementOf } from "./walk.ts";

/** What shows that one match is meant in `for (codec : codecs) if (codec.name == name) return codec; throw …;` */
export function evidenceOfLoop<N extends Located>(
  reader: Reader<N>,
  { walk, predicate, sink }: Search<N>,
  functionName: string,
  identityKeys: readonly string[],
): Evidence<N> | undefined {
  const insists = sink.kind === "return" && !!sink.miss && reader.statementOf(sink.miss).kind === "throw";
  if (!insists || walk.backwards) return undefined;
  const lookups = lookupsAmong(reader, factsOfMatch(reader, predicate), walk.node, (node) =>
    isElementOf(reader, walk, node) ? [] : undefined,
  );
  const steps = [reader.callOf(walk.source)?.name ?? ""];
  return evidenceOf(reader, { source: walk.source, steps, lookups, names: [functionName] }, identityKeys);
}

/** What is known of an element that passes. */
export function factsOfMatch<N extends Located>(reader: Reader<N>, predicate: Predicate<N>): Fact<N>[] {
  if (predicate.kind === "test") return factsFrom(reader, predicate.test, predicate.holds);
  return predicate.kind === "and" ? predicate.parts.flatMap((part) => factsOfMatch(reader, part)) : [];
}

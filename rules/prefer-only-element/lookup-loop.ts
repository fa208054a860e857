import { type Fact, factsFrom } from "#analysis/flow";
import { evidenceOf, lookupsAmong } from "#analysis/lists";
import { isElementOf, type Predicate, type Search } from "#analysis/loops";
import type { Located, Reader } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import type { Finding } from "#rule";
import { messageFor } from "./first-match.ts";
import type { MessageId } from "./messages.ts";
import type { Options } from "./options.ts";

/** `for (const codec of codecs) if (codec.name === name) return codec; throw …;` */
export function* lookupLoop<N extends Located>(
  reader: Reader<N>,
  { walk, predicate, sink, action }: Search<N>,
  functionName: string,
  options: Options,
): Generator<Finding<MessageId>> {
  const insists = sink.kind === "return" && !!sink.miss && reader.statementOf(sink.miss).kind === "throw";
  if (!insists || walk.backwards) return;
  const factsOf = (part: Predicate<N>): Fact<N>[] =>
    part.kind === "test"
      ? factsFrom(reader, part.test, part.holds)
      : part.kind === "and"
        ? part.parts.flatMap(factsOf)
        : [];
  const lookups = lookupsAmong(reader, factsOf(predicate), walk.node, (node) =>
    isElementOf(reader, walk, node) ? [] : undefined,
  );
  const steps = [reader.callOf(walk.source)?.name ?? ""];
  const match = { source: walk.source, steps, lookups, names: [functionName] };
  const evidence = evidenceOf(reader, match, [...IDENTITY_KEYS, ...options.identityKeys]);
  const advice = { remedy: "a filter and check that it keeps one element", explainsMiss: true, isGuess: true };
  if (evidence) yield { at: action, ...messageFor(evidence, advice, options) };
}

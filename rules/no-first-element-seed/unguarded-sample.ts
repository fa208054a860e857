/** The finding for an all-equal loop or pipeline whose sample is read from a list that may be empty. */

import { listReadAtZero, type Located, type Reader, subtreeOf, type Variable } from "#analysis/syntax";
import { isQueryName } from "#analysis/vocabulary";
import { type Edit, quote, removeStatements, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

export const EMPTY_IS_EQUAL = suggestOnly("An empty list then counts as all equal.");

export function unguardedSample<N extends Located>(
  reader: Reader<N>,
  { list, sample, method }: { list: N; sample: N; method: string },
  rewrite: Rewrite | undefined | false,
): Finding<MessageId> {
  const data = { method, list: quote(reader.textOf(list)), sample: quote(reader.textOf(sample)) };
  if (rewrite) return { at: sample, messageId: "unguardedSample", data, rewrites: [rewrite] };
  return {
    at: sample,
    messageId: "unguardedSeed",
    data: { list: data.list, seed: data.sample, outcome: "throws", otherwise: "" },
  };
}

/** Whether samples only read from the first element, so that to write them out for each element adds no work. */
export function areCheapToRepeat<N extends Located>(reader: Reader<N>, variables: readonly Variable<N>[]): boolean {
  const parts = variables.flatMap(({ initializer }) => (initializer ? [...subtreeOf(reader, initializer)] : []));
  return parts.every((part) => {
    const call = reader.callOf(part);
    if (!call || listReadAtZero(reader, part) || /^(?:iterator|get)$/.test(call.name)) return true;
    const isPure = reader.effectsOf(part).length === 0 && !reader.library.is(call, "fresh", "stage", "terminal");
    return (
      call.args.length === 0 && (isQueryName(call.name) || (isPure && reader.expressionOf(part).kind === "member"))
    );
  });
}

/** The edits, and those that remove the variables which held the sample. */
export function withoutDeclarations<N extends Located>(
  reader: Reader<N>,
  variables: readonly Variable<N>[],
  edits: readonly Edit[],
): Edit[] {
  const statements = variables.flatMap(({ statement }) => statement ?? []);
  return [...removeStatements(reader.text, statements, edits), ...edits];
}

/** One sample may serve several loops. */
export function oncePerPlace(findings: Iterable<Finding<MessageId>>): Finding<MessageId>[] {
  return [...findings].filter(
    ({ at }, index, all) => all.findIndex((other) => other.at.range[0] === at.range[0]) === index,
  );
}

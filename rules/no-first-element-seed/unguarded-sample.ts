/** The finding for an all-equal loop or pipeline whose sample is read from a list that may be empty. */

import type { Located, Reader, Variable } from "#analysis/syntax";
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
  return { at: sample, messageId: "unguardedSample", data, rewrites: [rewrite] };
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

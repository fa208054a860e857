/** What every kind of check has, in either language. */

import type { Located, Reader } from "#analysis/syntax";
import { type Caveats, type Code, type Edit, type Printer, quote, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

export interface Language<N extends Located> {
  readonly reader: Reader<N>;
  readonly printer: Printer<N>;
  /** What the code takes the result to be, for the message. */
  readonly nothing: string;
  /** A test of whether the value holds something, or with `hasContent` false, that it holds nothing. */
  contentTest(value: N, hasContent: boolean): Code | undefined;
  /** Whether a fallback is just an empty value of the same type, so that it can go without a trace. */
  isEmptyLike(fallback: N, value: N): boolean;
  /** Whether only the truth of the node matters where it stands. */
  isTested(node: N): boolean;
}

/** A place that reads a result which is never null. */
export interface Use<N> {
  readonly value: N;
  /** The name of the call that made it. */
  readonly method: string;
  /** What it rests on that the result is never null. */
  readonly caveats: Caveats;
}

export function redundant<N extends Located>(
  { nothing }: Language<N>,
  { method, caveats }: Use<N>,
  at: Located,
  edits: readonly Edit[],
): Finding<MessageId> {
  const rewrite: Rewrite = { label: "Drop the check.", edits, caveats };
  return { at, messageId: "redundant", data: { method, nothing }, rewrites: [rewrite] };
}

/** The test as a message shows it: a pipeline in it is left out. */
export function shortForm<N extends Located>(reader: Reader<N>, value: N, { text }: Code): string {
  const call = reader.callOf(value);
  if (!call) return quote(text);
  const written = reader.textOf(value);
  return text.includes(written) ? text.slice(text.indexOf(written) + written.length + 1) : "some()";
}

/** The first match in a reactive stream. `single` waits for the end, so the source must be known to have one. */

import { type AssumedMatch, evidenceOf } from "#analysis/lists";
import type { Located, Reader } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import { type Edit, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";
import type { Options } from "./options.ts";

export interface ReactiveMatch<N> extends Omit<AssumedMatch<N>, "names"> {
  readonly at: Located;
  /** The name of the function that it stands in. */
  readonly owner: string;
  /** The operator that also fails on a second match. */
  readonly single: string;
  readonly edits: readonly Edit[] | undefined;
}

export function* reactiveFinding<N extends Located>(
  reader: Reader<N>,
  match: ReactiveMatch<N>,
  { identityKeys, reportAll }: Options,
): Generator<Finding<MessageId>> {
  const { at, owner, single, edits } = match;
  const evidence = evidenceOf(reader, { ...match, names: [owner] }, [...IDENTITY_KEYS, ...identityKeys]);
  if (!evidence && !reportAll) return;
  const remedy = `\`${single}()\``;
  yield {
    at,
    messageId: !evidence ? "asserted" : evidence.kind === "name" ? "byName" : "byKey",
    data: { word: evidence?.word ?? "", remedy, onNone: "" },
    skipsTests: !reportAll,
    rewrites: [edits && { label: `Use ${remedy}.`, edits, caveats: [suggestOnly("A duplicate is then an error.")] }],
  };
}

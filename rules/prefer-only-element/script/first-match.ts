import { type Call, fromName } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import { suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { type FirstMatch, firstMatchOf, onlyMatchEvidenceOf } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { unlessArray } from "#script/types";
import { importName } from "#script/write";
import { messageFor } from "../first-match.ts";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { withHelper, withLengthCheck } from "./suggestions.ts";

/** `find(p)!`, `filter(p)[0].x` */
export function* firstMatch(file: ScriptFile, search: Call<Node>, options: Options): Generator<Finding<MessageId>> {
  const { helper, reportAll, identityKeys } = options;
  const match = firstMatchOf(file, search);
  if (!match || !search.receiver) return;
  const evidence = onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...identityKeys]);
  if (!evidence && !(reportAll && match.isAssumedPresent)) return;
  if (isMissHandledByIndex(file, match)) return;
  const edits = helper
    ? withHelper(file, match, importName(file, search.node, helper.name, helper.module))
    : withLengthCheck(file, match);
  const caveats = [
    suggestOnly("It throws when there is no match, and when there are several."),
    unlessArray(file, search.receiver),
  ];
  yield {
    at: fromName(search),
    ...messageFor(evidence, helper ? `\`${helper.name}()\`` : "`filter()` and check its length", options),
    rewrites: [edits && { label: "Take the only match.", edits, caveats }],
  };
}

/** The same search is made with `findIndex`, whose result tells whether there is a match. */
function isMissHandledByIndex(file: ScriptFile, { search }: FirstMatch): boolean {
  const textOf = ({ receiver, args }: FirstMatch["search"]): string =>
    [receiver, ...args].map((part) => part && file.textOf(part)).join();
  return file
    .calls("findIndex")
    .some((other) => file.functionOf(other.node) === file.functionOf(search.node) && textOf(other) === textOf(search));
}

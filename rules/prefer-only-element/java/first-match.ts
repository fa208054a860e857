import { isLookupFunction } from "#analysis/lists";
import { fromName } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import { firstMatchOf, onlyMatchEvidenceOf } from "#java/idioms";
import type { JavaCall, JavaFile } from "#java/syntax";
import { suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { criterionOf, isGeneratedKey, messageFor } from "../first-match.ts";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { byOneCall } from "./one-call.ts";
import { byOwnCheck } from "./own-check.ts";

/** `filter(p).findFirst().get()`, or a collected list that is read at 0. */
export function* firstMatch(file: JavaFile, terminal: JavaCall, options: Options): Generator<Finding<MessageId>> {
  const match = firstMatchOf(file, terminal);
  if (!match) return;
  const evidence = onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...options.identityKeys]);
  if (!evidence && !(options.reportAll && match.ownError !== "test")) return;
  const { remedy, edits } =
    byOneCall(file, match, options) ?? byOwnCheck(file, match, criterionOf(file, evidence, terminal.node));
  // A test that throws is `orElseThrow` spelled out, and counts as much where nothing keeps the keys apart.
  const isTested = match.ownError === "test" && evidence?.kind === "identity" && file.library.is(terminal, "finds");
  const isSpelledOut = /^(?:(?:[A-Z]\w*\.)?[A-Z][A-Z\d_]+|"[^"]*")$/.test(evidence?.value?.text ?? "");
  const isGuess =
    !isLookupFunction(file, match.source, evidence?.value) ||
    isTested ||
    isSpelledOut ||
    (!!match.ownError && isGeneratedKey(evidence));
  const caveats = [suggestOnly("A duplicate then throws.")];
  yield {
    at: fromName(terminal),
    ...messageFor(evidence, { remedy, explainsMiss: !!match.ownError, isGuess }, options),
    rewrites: [edits && { label: "Take the only match.", edits, caveats }],
  };
}

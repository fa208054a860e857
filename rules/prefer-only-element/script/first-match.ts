import { factsAt } from "#analysis/flow";
import { isLookupFunction } from "#analysis/lists";
import { type Call, callGiven, fromName, usesOfValue } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import { suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { type FirstMatch, firstMatchOf, isAsserted, onlyMatchEvidenceOf } from "#script/idioms";
import { isTested, type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { criterionOf, isGeneratedKey, messageFor } from "../first-match.ts";
import type { MessageId } from "../messages.ts";
import type { Options } from "../options.ts";
import { helperAt } from "./helper.ts";
import { withHelper, withLengthCheck, withSecondMatch } from "./suggestions.ts";

/** `find(p)!`, `filter(p)[0].x` */
export function* firstMatch(file: ScriptFile, search: Call<Node>, options: Options): Generator<Finding<MessageId>> {
  const { helper, reportAll, identityKeys } = options;
  const match = firstMatchOf(file, search);
  if (!match || !search.receiver) return;
  const evidence = onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...identityKeys]);
  if (!evidence && !(reportAll && match.isAssumedPresent)) return;
  if (isMissHandled(file, match) || (!reportAll && isOnlyReadLater(file, match))) return;
  const call = match.hasOwnError ? undefined : helperAt(file, search.node, helper);
  const criterion = criterionOf(file, evidence, search.node);
  const edits = call
    ? withHelper(file, match, call)
    : match.hasOwnError
      ? withSecondMatch(file, match, criterion)
      : withLengthCheck(file, match, criterion);
  const remedy = call ? `\`${call.name}()\`` : "`filter()` and check that it keeps one element";
  // A cast is often there for the element's type, and a value that the code spells out is sought in a table.
  const isCast = /^TS(?:As|TypeAssertion)/.test(match.taken.parent?.type ?? "");
  const isSpelledOut = !!evidence?.value && file.expressionOf(evidence.value).kind === "constant";
  if (evidence?.kind === "natural" && isSpelledOut && (isCast || match.hasOwnError) && !reportAll) return;
  // A cast in an argument is there for the parameter's type.
  if (isCast && evidence?.kind !== "name" && callGiven(file, match.taken) && !reportAll) return;
  const isLookup = isLookupFunction(file, match.source, evidence?.value);
  if (isGeneratedKey(evidence) && (!isLookup || (search.name === "find" && match.hasOwnError)) && !reportAll) return;
  const isStored = !!file.variableInitializedBy(match.taken);
  const isGuess =
    !isLookup ||
    (evidence?.kind === "natural" && isSpelledOut) ||
    (search.name === "find" ? !isInsistedOn(file, match) : isStored && !match.hasOwnError);
  const change = suggestOnly(match.hasOwnError ? "A duplicate then throws." : "A duplicate or a miss then throws.");
  yield {
    at: fromName(search),
    ...messageFor(evidence, { remedy, explainsMiss: match.hasOwnError, isGuess }, options),
    rewrites: [edits && { label: "Take the only match.", edits, caveats: [change] }],
  };
}

/** `const user = users.find(p); user.name` says nothing of a second match. */
function isOnlyReadLater(file: ScriptFile, match: FirstMatch): boolean {
  const { search, taken, hasOwnError } = match;
  return search.name === "find" && !hasOwnError && !isAsserted(file, taken) && !isInsistedOn(file, match);
}

/** By `!`. A bare `find(p).name` only overlooks the miss, and a `throw` handles it. */
function isInsistedOn(file: ScriptFile, { taken, hasOwnError }: FirstMatch): boolean {
  const uses = [taken, ...usesOfValue(file, taken).slice(0, 1)];
  return !hasOwnError && uses.some(({ parent }) => parent?.type === "TSNonNullExpression");
}

/** The match is tested in spite of its `!`, or the same search is made with `findIndex` or in a test around it. */
function isMissHandled(file: ScriptFile, { search, taken, hasOwnError }: FirstMatch): boolean {
  const [firstUse] = file.variableInitializedBy(withWrappers(taken))?.reads ?? [];
  const isReadIfThere = firstUse?.parent?.type === "MemberExpression" && firstUse.parent.optional;
  if (firstUse && (isTested(firstUse) || isReadIfThere) && !hasOwnError) return true;
  const textOf = ({ receiver, args }: FirstMatch["search"]): string =>
    [receiver, ...args].map((part) => part && file.textOf(part)).join();
  if (factsAt(file, search.node).some(({ test, holds }) => holds && file.textOf(test) === file.textOf(search.node)))
    return true;
  return file
    .calls("findIndex")
    .some((other) => file.functionOf(other.node) === file.functionOf(search.node) && textOf(other) === textOf(search));
}

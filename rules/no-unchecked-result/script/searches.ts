/** Whether a call is a search, and whether the code may count on its result. */

import { factsAt } from "#analysis/flow";
import { isFixedTable, isSearchedBefore } from "#analysis/lists";
import { type Call, lyingIn, subtreeOf, variableOf } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import type { Context } from "#rule";
import { firstMatchOf, isAsserted, lookupsOf, onlyMatchEvidenceOf } from "#script/idioms";
import { isFunction, type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { typeOf } from "#script/types";
import { preferOnlyElement } from "../../prefer-only-element/index.ts";
import { isHolderChecked } from "../guards.ts";
import { dependsOnInput, isSureToMatch } from "../misses.ts";

/** An assertion that is followed by `?.`, or kept in a variable that is checked, only quiets the compiler. */
export function isTakenForGranted(file: ScriptFile, value: Node): boolean {
  const outer = withWrappers(value);
  const user = outer.parent;
  if (user?.type === "MemberExpression" && user.object === outer) return !user.optional;
  if (user?.type === "CallExpression" && user.callee === outer) return !user.optional;
  if (user?.type === "LogicalExpression" && user.left === outer) return false;
  const owner = user?.type === "ReturnStatement" ? file.functionOf(user) : undefined;
  if (owner && isFunction(owner) && owner.returnType && /\| *undefined\b/.test(file.textOf(owner.returnType)))
    return false;
  const holder = file.variableInitializedBy(value);
  const [, next] = holder?.reads ?? [];
  const isCheckedLater = !!holder && !!next && isHolderChecked(file, holder, next);
  return isAsserted(file, value.parent?.type === "ChainExpression" ? value.parent : value) && !isCheckedLater;
}

export function mayMiss(file: ScriptFile, search: Call<Node>, use: Node): boolean {
  const { node, receiver, args } = search;
  const [sought] = args;
  if (!receiver || !sought || !dependsOnInput(file, node)) return false;
  if (isSearchedBefore(file, receiver, [sought], use) || isInOwnIndex(file, receiver, sought, use)) return false;
  const lookups = lookupsOf(file, [sought]);
  // A table mostly has a row for each key that the program uses, unless the key may be any text or number.
  const isOpen = (value: Node): boolean =>
    /^(?:string|number)$/.test(typeOf(file, value).kind) && !typeOf(file, value).isUnion;
  if (isFixedTable(file, receiver) && !lookups.some(({ value }) => isOpen(value))) return false;
  return !isSureToMatch(file, lookups, receiver);
}

/** `if (this.ids.has(user.id))`, in a class that keeps an index beside the list that is searched for `user`. */
function isInOwnIndex(file: ScriptFile, list: Node, sought: Node, use: Node): boolean {
  const isField = (node: Node): boolean => file.textOf(node).startsWith("this.");
  const isSought = (part: Node): boolean => lyingIn(variableOf(file, part)?.reads ?? [], sought).length > 0;
  const looksUp = (test: Node): boolean =>
    file.callOf(test)?.name === "has" || file.expressionOf(test).kind === "element";
  return (
    isField(list) &&
    factsAt(file, use).some(
      ({ test, holds }) => holds && isField(test) && looksUp(test) && [...subtreeOf(file, test)].some(isSought),
    )
  );
}

export function isOnlyElementLookup(file: ScriptFile, search: Call<Node>, { isOn, optionsOf }: Context): boolean {
  const { identityKeys, reportAll } = optionsOf(preferOnlyElement);
  const match = isOn(preferOnlyElement) ? firstMatchOf(file, search) : undefined;
  if (reportAll && match?.isAssumedPresent) return true;
  return !!match && !!onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...identityKeys]);
}

import { factsAt } from "#analysis/flow";
import { isSearchedBefore } from "#analysis/lists";
import { type Call, fromName, lyingIn, subtreeOf, userOf, variableOf } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import type { Context, Finding } from "#rule";
import { emptinessAt, firstMatchOf, isAsserted, onlyMatchEvidenceOf } from "#script/idioms";
import { isOptionalChain, isWritten, type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";
import { preferOnlyElement } from "../../prefer-only-element/index.ts";
import type { Options } from "../../prefer-only-element/options.ts";
import { isCallersValue, isHolderChecked, uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { optionalChaining, skippingStatement, throwingIfMissing } from "./checks.ts";

type Found = Finding<MessageId>;

export function* script(file: ScriptFile, { optionsOf }: Context): Generator<Found> {
  const options = optionsOf(preferOnlyElement);
  for (const search of file.calls("find", "findLast")) yield* uncheckedMatch(file, search, options);
  for (const search of file.calls("filter")) yield* uncheckedFirst(file, search, options);
  for (const search of file.calls("findIndex", "findLastIndex", "indexOf", "lastIndexOf"))
    yield* uncheckedIndex(file, search);
}

/** `find(p)!`, `find(p).x` */
function* uncheckedMatch(file: ScriptFile, search: Call<Node>, options: Options): Generator<Found> {
  const use = uncheckedUseOf(file, search.node, (value) => isTakenForGranted(file, value));
  if (!use || !isSearch(file, search) || isGuarded(file, search, use)) return;
  if (search.name === "find" && isOnlyElementLookup(file, search, options)) return;
  yield {
    at: fromName(search),
    messageId: "missingMatch",
    data: { method: search.name, outcome: "it is `undefined`" },
    rewrites: [throwingIfMissing(file, search.node, use, "match"), optionalChaining(file, use)],
  };
}

/** `filter(p)[0].x`, which is `find(p)!.x` by a longer way. */
function* uncheckedFirst(file: ScriptFile, search: Call<Node>, options: Options): Generator<Found> {
  const taken = firstMatchOf(file, search)?.taken;
  const holder = taken?.type === "ArrayPattern" ? file.scopes.declaredBy(taken.parent)[0] : undefined;
  const assumes = (value: Node): boolean => isTakenForGranted(file, value);
  const use = holder
    ? holder.reads.find((read) => holder.writes.length === 0 && assumes(read) && !isHolderChecked(file, holder, read))
    : taken && uncheckedUseOf(file, taken, assumes);
  if (!taken || !use || isGuarded(file, search, use) || isOnlyElementLookup(file, search, options)) return;
  if (emptinessAt(file, search.node, use) !== "unchecked") return;
  yield {
    at: fromName(search),
    messageId: "missingMatch",
    data: { method: search.name, outcome: "its first element is `undefined`" },
    rewrites: [!holder && throwingIfMissing(file, taken, use, "match"), optionalChaining(file, use)],
  };
}

/** An assertion that is followed by `?.`, or kept in a variable that is checked, only quiets the compiler. */
function isTakenForGranted(file: ScriptFile, value: Node): boolean {
  const outer = withWrappers(value);
  const user = outer.parent;
  if (user?.type === "MemberExpression" && user.object === outer) return !user.optional;
  if (user?.type === "CallExpression" && user.callee === outer) return !user.optional;
  if (user?.type === "LogicalExpression" && user.left === outer) return false;
  const holder = file.variableInitializedBy(value);
  const [, next] = holder?.reads ?? [];
  const isCheckedLater = !!holder && !!next && isHolderChecked(file, holder, next);
  return isAsserted(file, value.parent?.type === "ChainExpression" ? value.parent : value) && !isCheckedLater;
}

function isSearch(file: ScriptFile, { receiver, args: [predicate] }: Call<Node>): boolean {
  if (!receiver || !predicate) return false;
  const { kind } = typeOf(file, receiver);
  return kind === "iterator" || (mayBeArray(file, receiver) && (kind !== "unknown" || !!file.callbackOf(predicate)));
}

function isGuarded(file: ScriptFile, { receiver, args }: Call<Node>, use: Node): boolean {
  const [sought] = args;
  if (!receiver || !sought) return false;
  return isSearchedBefore(file, receiver, [sought], use) || isInOwnIndex(file, receiver, sought, use);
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

function isOnlyElementLookup(file: ScriptFile, search: Call<Node>, { identityKeys, reportAll }: Options): boolean {
  const match = firstMatchOf(file, search);
  if (reportAll && match?.isAssumedPresent) return true;
  return !!match && !!onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...identityKeys]);
}

/** `xs.splice(xs.findIndex(p), 1)` */
function* uncheckedIndex(file: ScriptFile, search: Call<Node>): Generator<Found> {
  const isByValue = search.name.endsWith("Of");
  // A string has `indexOf()` and `slice()` too, and there -1 is often meant.
  const outcomeAt = (index: Node): string | undefined => outcomeOfMinusOne(file, index, isByValue);
  const use = uncheckedUseOf(file, search.node, (index) => !!outcomeAt(index));
  if (!use || !search.receiver || isOptionalChain(search.node) || isGuarded(file, search, use)) return;
  if (
    isByValue
      ? !mayBeArray(file, search.receiver) || !isCallersValue(file, search.args[0]) || isPushed(file, search)
      : !isSearch(file, search)
  )
    return;
  yield {
    at: fromName(search),
    messageId: "missingIndex",
    data: { method: search.name, outcome: outcomeAt(use) ?? "" },
    rewrites: [skippingStatement(file, search.node, use), throwingIfMissing(file, search.node, use, "index")],
  };
}

/** What goes wrong where -1 is taken as a position. */
function outcomeOfMinusOne(file: ScriptFile, index: Node, onlyWhereItChanges: boolean): string | undefined {
  const user = userOf(file, index);
  if (user?.type === "MemberExpression" && user.computed && user.property === withWrappers(index)) {
    if (isWritten(user)) return 'this then sets a property named "-1"';
    return !onlyWhereItChanges && isTakenForGranted(file, user) ? "there is no element at -1" : undefined;
  }
  const call = user && file.callOf(user);
  const position = call?.receiver ? call.args.indexOf(withWrappers(index)) : -1;
  const takesPosition = onlyWhereItChanges ? /^(?:splice|toSpliced|with)$/ : /^(?:splice|toSpliced|with|at|slice)$/;
  const isPosition = position === 0 || (position === 1 && call?.name === "slice");
  return call && isPosition && takesPosition.test(call.name)
    ? `\`${call.name}()\` takes that for the last element`
    : undefined;
}

/** A function that subscribes a listener knows, when it unsubscribes, that the list has it. */
function isPushed(file: ScriptFile, { receiver, args: [value] }: Call<Node>): boolean {
  const reads = (value && file.scopes.variableOf(value)?.reads) ?? [];
  return reads.some(({ parent }) => {
    const call = parent && file.callOf(parent);
    return !!call?.receiver && !!receiver && /^(?:push|unshift)$/.test(call.name) && file.same(call.receiver, receiver);
  });
}

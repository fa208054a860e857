import { type Call, callGiven, fromName, userOf } from "#analysis/syntax";
import type { Finding } from "#rule";
import { argumentsFor, isArraySearch } from "#script/idioms";
import { isOptionalChain, isWritten, type Node, type ScriptFile, withWrappers } from "#script/syntax";
import { mayBeArray } from "#script/types";
import { uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { isCallersValue } from "../misses.ts";
import { isTakenForGranted, mayMiss } from "./searches.ts";
import { skippingStatement, throwingIfMissing } from "./suggestions.ts";

/** `xs.splice(xs.findIndex(p), 1)` */
export function* uncheckedIndex(file: ScriptFile, search: Call<Node>): Generator<Finding<MessageId>> {
  const isByValue = search.name.endsWith("Of");
  // A string has `indexOf()` and `slice()` too, and there -1 is often meant.
  const outcomeAt = (index: Node): string | undefined => outcomeOfMinusOne(file, index, isByValue);
  const use = uncheckedUseOf(file, search.node, (index) => !!outcomeAt(index));
  if (!use || !search.receiver || isOptionalChain(search.node) || !mayMiss(file, search, use)) return;
  const isOpenSearch = isByValue
    ? mayBeArray(file, search.receiver) &&
      isCallersValue(file, search.args[0]) &&
      !isForInnerUse(file, search) &&
      !isPushed(file, search)
    : isArraySearch(file, search);
  if (!isOpenSearch) return;
  yield {
    at: fromName(search),
    messageId: "missingIndex",
    data: { method: search.name, outcome: outcomeAt(use) ?? "" },
    rewrites: [skippingStatement(file, search.node, use), throwingIfMissing(file, search.node, use, search)],
  };
}

/** What goes wrong where -1 is taken as a position. */
function outcomeOfMinusOne(file: ScriptFile, index: Node, onlyWhereItChanges: boolean): string | undefined {
  const user = userOf(file, index);
  if (user?.type === "MemberExpression" && user.computed && user.property === withWrappers(index)) {
    if (isWritten(user)) return 'this then sets a property named "-1"';
    return !onlyWhereItChanges && isTakenForGranted(file, user) ? "there is no element at -1" : undefined;
  }
  const call = callGiven(file, index);
  const position = call?.receiver ? call.args.indexOf(withWrappers(index)) : -1;
  const takesPosition = onlyWhereItChanges ? /^(?:splice|toSpliced|with)$/ : /^(?:splice|toSpliced|with|at|slice)$/;
  const isPosition = position === 0 || (position === 1 && call?.name === "slice");
  return call && isPosition && takesPosition.test(call.name)
    ? `\`${call.name}()\` takes that for the last element`
    : undefined;
}

/** The callers of a function inside another are the same author's, and pass what the list has. */
function isForInnerUse(file: ScriptFile, { args: [value] }: Call<Node>): boolean {
  const parameter = value && file.scopes.variableOf(value);
  const owner = parameter && file.functionOf(parameter.declarator);
  return !!owner && !!file.functionOf(owner) && !!argumentsFor(file, parameter);
}

/** A function that subscribes a listener knows, when it unsubscribes, that the list has it. */
function isPushed(file: ScriptFile, { receiver, args: [value] }: Call<Node>): boolean {
  const reads = (value && file.scopes.variableOf(value)?.reads) ?? [];
  return reads.some(({ parent }) => {
    const call = parent && file.callOf(parent);
    return (
      !!call?.receiver && !!receiver && file.library.is(call, "adds-arguments") && file.same(call.receiver, receiver)
    );
  });
}

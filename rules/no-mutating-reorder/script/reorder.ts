/** A call that sorts or reverses an array in place, and what becomes of its result. */

import { constantSignOf } from "#analysis/comparators";
import { statementOfCall } from "#analysis/lists";
import { type Call, callOn, userOf } from "#analysis/syntax";
import { isData, sortedEndOf } from "#script/idioms";
import { arrayMethods } from "#script/library";
import type { Node, ScriptFile } from "#script/syntax";
import { isFreshArray, mayBeArray, typeOf } from "#script/types";
import { seemsNoArray } from "#script/write";

export interface Reorder {
  readonly call: Call<Node>;
  readonly list: Node;
  /** The statement that is nothing but this call. */
  readonly statement: Node | undefined;
  readonly isStoredBack: boolean;
}

export function reorderOf(file: ScriptFile, call: Call<Node>): Reorder | undefined {
  const { receiver: list, node } = call;
  if (!list || !isArrayReorder(file, call) || isFreshArray(file, list)) return undefined;
  const statement = statementOfCall(file, node);
  if (!statement && isDiscarded(file, node)) return undefined;
  return { call, list, statement, isStoredBack: isStoredBack(file, node, list) };
}

/** These tests cost more than those of the kinds, so they come last. */
export function isExempt(file: ScriptFile, { call, list }: Reorder): boolean {
  return !mayBeArray(file, list) || belongsToOtherRule(file, call) || seemsSortableSet(file, call, list);
}

/** Not a cursor's `sort({ age: 1 })`, nor a library's `reverse(xs)`. */
function isArrayReorder(file: ScriptFile, { name, receiver, args }: Call<Node>): boolean {
  if (receiver?.type === "Identifier" && /^[A-Z][a-z]/.test(receiver.name)) return file.isArray(receiver);
  const [comparator, ...others] = args;
  if (!comparator) return true;
  return name === "sort" && others.length === 0 && (!!file.callbackOf(comparator) || !isData(comparator));
}

/** Some sets have a `sort()` that takes nothing. One shows by its name, by its `size`, or by being turned into an array. */
function seemsSortableSet(file: ScriptFile, { node, args }: Call<Node>, list: Node): boolean {
  if (args.length > 0 || typeOf(file, list).kind !== "unknown") return false;
  const around = file.textOf(file.functionOf(node) ?? node);
  const text = file.textOf(list);
  return (
    seemsNoArray(file, text) || [`Array.from(${text}`, `...${text},`, `...${text}]`].some((use) => around.includes(use))
  );
}

/** `xs.sort(c).reverse();`, `ready && xs.sort();` */
function isDiscarded(file: ScriptFile, value: Node): boolean {
  const next = callOn(file, value);
  if (next && arrayMethods.isAll(next, "reorders", "mutates")) return isDiscarded(file, next.node);
  if (next) return arrayMethods.is(next, "adds", "removes");
  const user = userOf(file, value);
  if (user?.type === "LogicalExpression" || user?.type === "ConditionalExpression") return isDiscarded(file, user);
  if (user?.type === "SequenceExpression") return user.expressions.at(-1) !== value || isDiscarded(file, user);
  return user?.type === "ExpressionStatement" || user?.type === "UnaryExpression";
}

/** `xs = xs.sort(c)`, also with more calls after the sort. */
function isStoredBack(file: ScriptFile, value: Node, list: Node): boolean {
  const next = callOn(file, value);
  if (next) return isStoredBack(file, next.node, list);
  const user = userOf(file, value);
  if (user?.type === "ConditionalExpression") return isStoredBack(file, user, list);
  return user?.type === "AssignmentExpression" && file.same(user.left, list);
}

/** A constant comparator is for `no-sort-to-reverse`, and a sort for one end for `prefer-min-max`. */
function belongsToOtherRule(file: ScriptFile, reorder: Call<Node>): boolean {
  if (reorder.name !== "sort") return false;
  const comparator = reorder.args[0] && file.callbackOf(reorder.args[0]);
  return (!!comparator && constantSignOf(file, comparator) !== undefined) || !!sortedEndOf(file, reorder);
}

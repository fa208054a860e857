import { constantSignOf } from "#analysis/comparators";
import { readsAfter, statementOfCall } from "#analysis/lists";
import { ancestorsOf, type Call, callOn, contains, fromName, precedes, userOf, variableOf } from "#analysis/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { sortedEndOf } from "#script/idioms";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { isFreshArray, mayBeArray, typeOf } from "#script/types";
import { seemsNoArray } from "#script/write";
import { announcesChange, isChangedAnyway, parameterBehind, readsForResult } from "../borrowed.ts";
import type { MessageId } from "../messages.ts";
import { copyingFormOf, reorderingCopy } from "./copied-array.ts";
import { lenderOf, nameOf } from "./lender.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  for (const reorder of file.calls("sort", "reverse")) {
    const { receiver: list, name } = reorder;
    if (!list || !isArrayReorder(file, reorder) || isFreshArray(file, list)) continue;
    const messageId = faultOf(file, reorder, list);
    if (!messageId || !mayBeArray(file, list) || belongsElsewhere(file, reorder)) continue;
    if (seemsSortableSet(file, reorder, list)) continue;
    yield {
      at: fromName(reorder),
      messageId,
      data: { copy: copyingFormOf(file, name), method: name, list: quote(file.textOf(list)) },
      rewrites: [reorderingCopy(file, reorder, list)],
    };
  }
}

/** Not a cursor's `sort({ age: 1 })`, nor a library's `reverse(xs)`. */
function isArrayReorder(file: ScriptFile, { name, receiver, args }: Call<Node>): boolean {
  if (receiver?.type === "Identifier" && /^[A-Z][a-z]/.test(receiver.name)) return file.isArray(receiver);
  const [comparator, ...others] = args;
  if (!comparator) return true;
  const isData = /Literal$|^(?:Object|Array)Expression$|^SpreadElement$/.test(comparator.type);
  return name === "sort" && others.length === 0 && (!!file.callbackOf(comparator) || !isData);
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

function faultOf(file: ScriptFile, reorder: Call<Node>, list: Node): MessageId | undefined {
  const statement = statementOfCall(file, reorder.node);
  const parameter = parameterBehind(file, list);
  const owner = parameter && lenderOf(file, parameter);
  if (statement) {
    const isQuery = owner && !announcesChange(nameOf(file, owner)) && file.functionOf(statement) === owner;
    return isQuery &&
      !isChangedAnyway(file, list) &&
      readsForResult(file, { node: owner, body: owner.body }, statement, list)
      ? "callersList"
      : undefined;
  }
  if (isDiscarded(file, reorder.node)) return undefined;
  if (isStoredBack(file, reorder.node, list))
    return owner && variableOf(file, list) === parameter && !isChangedAnyway(file, list) ? "callersList" : undefined;
  if (isTakenForCopy(file, reorder, list)) return "noCopy";
  return owner && !isChangedAnyway(file, list) ? "callersList" : undefined;
}

/** `xs.sort(c).reverse();`, `ready && xs.sort();` */
function isDiscarded(file: ScriptFile, value: Node): boolean {
  const next = callOn(file, value);
  if (next) return /^(?:sort|reverse)$/.test(next.name) ? isDiscarded(file, next.node) : CHANGES_LIST.test(next.name);
  const user = userOf(file, value);
  if (user?.type === "LogicalExpression" || user?.type === "ConditionalExpression") return isDiscarded(file, user);
  if (user?.type === "SequenceExpression") return user.expressions.at(-1) !== value || isDiscarded(file, user);
  return user?.type === "ExpressionStatement" || user?.type === "UnaryExpression";
}

const CHANGES_LIST = /^(?:push|pop|shift|unshift|splice)$/;

/** `xs = xs.sort(c)`, also with more calls after the sort. */
function isStoredBack(file: ScriptFile, value: Node, list: Node): boolean {
  const next = callOn(file, value);
  if (next) return isStoredBack(file, next.node, list);
  const user = userOf(file, value);
  if (user?.type === "ConditionalExpression") return isStoredBack(file, user, list);
  return user?.type === "AssignmentExpression" && file.same(user.left, list);
}

/**
 * The list is read again under its own name, or outlives a function that reverses it on every call. A sort is often
 * meant to last, so it counts only where its result gets a second name.
 */
function isTakenForCopy(file: ScriptFile, { name, node }: Call<Node>, list: Node): boolean {
  const variable = variableOf(file, list);
  const isReadAgain = !!variable && readsAfter(file, variable, node).some((read) => isFaultyRead(file, node, read));
  if (name === "sort") return isReadAgain && !!file.variableInitializedBy(node);
  if (isReadAgain) return true;
  const owner = file.functionOf(node);
  const isField = /^this\.[#\w$.]+$/.test(file.textOf(list));
  const isOuter = !!variable && file.functionOf(variable.declarator) === undefined;
  if (!owner || !isFunction(owner) || announcesChange(nameOf(file, owner))) return false;
  return isField || (isOuter && file.isArray(list));
}

/** A later read on the same path, that does not just undo the reversal. */
function isFaultyRead(file: ScriptFile, reorder: Node, read: Node): boolean {
  const { name = "", args: [test] = [] } = callOn(file, read) ?? {};
  const readsIndex = !!test && (file.callbackOf(test)?.parameters.length ?? 0) > 1;
  const ignoresOrder = /^(?:sort|reverse|includes)$/.test(name) || (/^(?:some|every)$/.test(name) && !readsIndex);
  if (!precedes(reorder, read) || ignoresOrder) return false;
  for (const outer of ancestorsOf(file, reorder)) {
    if (contains(outer, read))
      return (
        !/^(?:IfStatement|ConditionalExpression|SwitchStatement)$/.test(outer.type) ||
        contains(file.childrenOf(outer)[0] ?? outer, reorder)
      );
    const last = outer.type === "BlockStatement" ? outer.body.at(-1) : outer;
    if (last?.type === "ReturnStatement" || last?.type === "ThrowStatement") return false;
  }
  return false;
}

/** A constant comparator is for `no-sort-to-reverse`, and a sort for one end for `prefer-min-max`. */
function belongsElsewhere(file: ScriptFile, reorder: Call<Node>): boolean {
  if (reorder.name !== "sort") return false;
  const comparator = reorder.args[0] && file.callbackOf(reorder.args[0]);
  return (!!comparator && constantSignOf(file, comparator) !== undefined) || !!sortedEndOf(file, reorder);
}

import { constantSignOf } from "#analysis/comparators";
import { isPrivate, isRunForEffect, returnsOf } from "#analysis/flow";
import { readsAfter } from "#analysis/lists";
import { type Call, fromName, onlyUseOf, subtreeOf, variableOf } from "#analysis/syntax";
import {
  type Caveats,
  type Code,
  type Edit,
  quote,
  removeStatements,
  type Rewrite,
  suggestOnly,
  unlessPure,
} from "#rewrite";
import type { Context, Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import { type SortedEnd, sortedEndOf } from "#script/idioms";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { copiedBy, isFreshArray, mayBeArray, typeOf, unlessArray, unlessDense } from "#script/types";
import { readingElement, replaceRead } from "#script/write";
import type { MessageId } from "../messages.ts";
import { byFold, type Extreme } from "./fold.ts";
import { byLibrary } from "./library.ts";

export function* script(file: ScriptFile, { settings }: Context): Generator<Finding<MessageId>> {
  for (const sort of file.calls("sort", "toSorted")) {
    const { receiver, args } = sort;
    const [comparator] = args;
    const taken = args.length <= 1 ? sortedEndOf(file, sort) : undefined;
    if (!receiver || !taken || !mayBeArray(file, receiver) || (comparator && !isOrdering(file, comparator))) continue;
    const isSeen = isSeenByOthers(file, sort, receiver);
    const reads = taken.from === "list" ? [taken.read] : taken.asked.filter((read) => read.kind === "element");
    // Taking from a list that lives on is how a queue works.
    if (isSeen && !isLastUseOfLocal(file, sort) && reads.some(({ removes }) => removes)) continue;
    const list = withoutCopy(file, receiver);
    const at = taken.from === "list" ? taken.read.node : sort.node;
    const wanted = { sort, list, comparator, at, end: taken.end, reads: reads.map(({ node }) => node) };
    const caveats = [
      unlessArray(file, list),
      unlessDense(file, list),
      comparator && unlessPure(callEffectsOf(file, comparator), "the comparator"),
      comparator && mayMeetNaN(file, comparator) && suggestOnly("This assumes that no key is `NaN`."),
      isSeen && suggestOnly(`\`${quote(file.textOf(receiver))}\` is then no longer sorted.`),
      typeOf(file, list).element().mayBeUndefined && suggestOnly("This assumes that no element is `undefined`."),
    ];
    const extreme = byLibrary(file, settings, wanted) ?? byFold(file, wanted);
    yield {
      at: fromName(sort),
      messageId: "sortedForOne",
      data: { call: extreme?.call ?? "reduce()", end: taken.end },
      rewrites: [extreme && rewriteOf(file, taken, extreme, caveats)],
    };
  }
}

/** No shuffle, and no comparator that `no-sort-to-reverse` or `no-inconsistent-comparator` has more to say about. */
function isOrdering(file: ScriptFile, comparator: Node): boolean {
  if (/Literal$|^(?:Object|Array)Expression$|^SpreadElement$/.test(comparator.type)) return false;
  const callback = file.callbackOf(comparator);
  if (!callback) return file.expressionOf(comparator).kind !== "constant";
  const { parameters, node } = callback;
  const readsBoth = parameters.length === 2 && parameters.every(({ variable }) => variable?.reads.length !== 0);
  const givesNumber = returnsOf(file, callback).every(({ value }) => value && typeOf(file, value).kind !== "boolean");
  const isShuffle = /\brandom\b/i.test(file.textOf(node));
  if (!readsBoth || !givesNumber || isShuffle || Reflect.get(node, "async")) return false;
  return constantSignOf(file, callback) === undefined && !isRunForEffect(callEffectsOf(file, comparator));
}

/** With `NaN`, a sort and a single pass pick different elements. Text and lengths are never that. */
function mayMeetNaN(file: ScriptFile, comparator: Node): boolean {
  const callback = file.callbackOf(comparator);
  if (!callback) return true;
  const isSafeKey = (key: Node): boolean =>
    /^(?:size|constant)$/.test(file.expressionOf(key).kind) || /^(?:string|boolean)$/.test(typeOf(file, key).kind);
  return [...subtreeOf(file, callback.body)].some((node) => {
    if (node.type === "CallExpression") return !/^(?:localeCompare|to\w+Case)$/.test(file.callOf(node)?.name ?? "");
    return node.type === "BinaryExpression" && !(isSafeKey(node.left) && isSafeKey(node.right));
  });
}

function isSeenByOthers(file: ScriptFile, { name, node }: Call<Node>, receiver: Node): boolean {
  if (name === "toSorted") return false;
  if (!isPrivate(file, receiver, (made) => isFreshArray(file, made))) return true;
  const variable = variableOf(file, receiver);
  if (!variable) return false;
  const isOwnRead = node.parent?.type === "ExpressionStatement";
  const isRunAgain = file.functionOf(variable.declarator) !== file.functionOf(node);
  return isRunAgain || readsAfter(file, variable, node).length > (isOwnRead ? 1 : 0);
}

/** A list that a call gave to this function, which only sorts it. */
function isLastUseOfLocal(file: ScriptFile, { receiver }: Call<Node>): boolean {
  const variable = variableOf(file, receiver);
  const value = variable?.initializer && file.unwrap(variable.initializer);
  const isGiven = value?.type === "AwaitExpression" || value?.type === "CallExpression";
  return !!variable && isGiven && !!onlyUseOf(file, variable);
}

/** A fold needs no copy. */
function withoutCopy(file: ScriptFile, receiver: Node): Node {
  const copied = copiedBy(file, receiver);
  if (!copied || isOptionalChain(receiver)) return receiver;
  return file.isArray(copied) || file.callOf(receiver)?.name === "slice" ? copied : receiver;
}

function rewriteOf(file: ScriptFile, taken: SortedEnd, extreme: Extreme, caveats: Caveats): Rewrite {
  const placed = placing(file, taken, extreme.code);
  return {
    label: `Use \`${extreme.call}\`.`,
    edits: [...extreme.edits, ...placed.edits],
    caveats: [...caveats, ...extreme.caveats, ...placed.caveats],
  };
}

function placing(file: ScriptFile, taken: SortedEnd, code: Code): { edits: Edit[]; caveats: Caveats } {
  if (taken.from === "value") return readingElement(file, taken, code, [taken.end, "extreme"]);
  const edits = replaceRead(file, taken.read.node, code);
  return { edits: [...removeStatements(file.text, [taken.statement], edits), ...edits], caveats: [] };
}

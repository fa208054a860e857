/** An array that is sorted and then read at one end. */

import { isPrivate } from "#analysis/flow";
import { readsAfter } from "#analysis/lists";
import { isTiny } from "#analysis/loops";
import { type Call, fromName, onlyUseOf, variableOf } from "#analysis/syntax";
import {
  type Caveats,
  caveatsOf,
  type Code,
  type Edit,
  quote,
  removeStatements,
  reportOnly,
  type Rewrite,
  suggestOnly,
  unlessPure,
  verdictOf,
} from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import { repetitionLanguageOf, type SortedEnd, sortedEndOf } from "#script/idioms";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import {
  copiedBy,
  isFreshArray,
  mayBeArray,
  mayHoldUndefined,
  toleratesNoUndefined,
  unlessResultKept,
} from "#script/types";
import { caveatsOfSwap, readingElement, replaceRead } from "#script/write";
import type { MessageId } from "../messages.ts";
import { isOrdering, unlessTotalOrder } from "./comparator.ts";
import type { Extreme } from "./extreme.ts";
import { byFold, isNeverEmpty } from "./fold.ts";
import { byLibrary } from "./library.ts";
import { byMath } from "./math.ts";

export function* sortedList(file: ScriptFile, sort: Call<Node>): Generator<Finding<MessageId>> {
  const { receiver, args } = sort;
  const [comparator] = args;
  const taken = args.length <= 1 ? sortedEndOf(file, sort) : undefined;
  if (!receiver || !taken || !mayBeArray(file, receiver)) return;
  if (comparator && !isOrdering(file, comparator)) return;
  if (isTiny(repetitionLanguageOf(file), withoutCopy(file, receiver))) return;
  const isSeen = isSeenByOthers(file, sort, receiver);
  const reads = taken.from === "list" ? [taken.read] : taken.asked.filter((read) => read.kind === "element");
  // Taking from a list that lives on is how a queue works.
  if (isSeen && !isLastUseOfLocal(file, sort) && reads.some(({ removes }) => removes)) return;
  const list = withoutCopy(file, receiver);
  const at = taken.from === "list" ? taken.read.node : sort.node;
  const target = { sort, list, comparator, at, end: taken.end, reads: reads.map(({ node }) => node) };
  const caveats = [
    ...caveatsOfSwap(file, list, "sort", "reduce"),
    comparator && unlessPure(callEffectsOf(file, comparator), "the comparator"),
    comparator && unlessTotalOrder(file, comparator),
    reads.some(({ node }) => node.type === "CallExpression" && !toleratesNoUndefined(file, node)) &&
      reportOnly("The variable's type would lose its `undefined`."),
    isSeen && suggestOnly(`\`${quote(file.textOf(receiver))}\` is then no longer sorted.`),
    mayHoldUndefined(file, list) && suggestOnly("This assumes that no element is `undefined`."),
    ...reads.map(({ node }) => node.type === "CallExpression" && unlessResultKept(file, node)),
  ];
  const [named, folded] = [byMath(file, target) ?? byLibrary(file, target), byFold(file, target)];
  // `Math.min()` may give an infinity for an empty list, and the fold never does.
  const isExact = !!named && !named.code.text.startsWith("Math.");
  const extremes = isExact || isNeverEmpty(file, target) ? [named ?? folded] : [folded, named];
  const rewrites = extremes.map((extreme) => extreme && rewriteOf(file, taken, extreme, caveats));
  // A `reduce()` that cannot be written well here is no advice either.
  if (!named && rewrites.every((rewrite) => !rewrite || verdictOf(caveatsOf(rewrite)) === "report")) return;
  yield {
    at: fromName(sort),
    messageId: "sortedForOne",
    data: { call: named?.call ?? "reduce()", end: taken.end },
    isPedantic: !named,
    rewrites,
  };
}

function isSeenByOthers(file: ScriptFile, { name, node }: Call<Node>, receiver: Node): boolean {
  if (name === "toSorted") return false;
  if (!isPrivate(file, receiver, (made) => isFreshArray(file, made))) return true;
  const variable = variableOf(file, receiver);
  if (!variable) return false;
  const isOwnRead = node.parent?.type === "ExpressionStatement";
  const isRunAgain = file.functionOf(variable.declarator) !== file.functionOf(node);
  const [first, second] = readsAfter(file, variable, node);
  return isRunAgain || !!(isOwnRead ? second : first);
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
  const placed = replacingRead(file, taken, extreme.code);
  return {
    label: `Use \`${extreme.call}\`.`,
    edits: placed.edits,
    caveats: [...caveats, ...placed.caveats],
  };
}

function replacingRead(file: ScriptFile, taken: SortedEnd, code: Code): { edits: Edit[]; caveats: Caveats } {
  if (taken.from === "value") return readingElement(file, taken, code, [taken.end, "extreme"]);
  const edits = replaceRead(file, taken.read.node, code);
  return { edits: [...removeStatements(file.text, [taken.statement], edits), ...edits], caveats: [] };
}

/** `unshift` once for each element. */

import { alwaysLeaves, returnsOf } from "#analysis/flow";
import { isBrief, repetitionsAround } from "#analysis/loops";
import {
  ancestorsOf,
  type Call,
  callGiven,
  callOn,
  contains,
  fromName,
  isConstant,
  variableOf,
} from "#analysis/syntax";
import { type Edit, insertAt, quote, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray, unlessArray } from "#script/types";
import { addStatementAfter } from "#script/write";
import { type FrontInsertions, frontInsertionsAmong, isDiscarded, unobservedLoopOf } from "../front-insertions.ts";
import type { GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";
import { isEmptyLiteral } from "./copies.ts";

const LABEL = "Append with `push()`, and reverse once.";

export function* unshifts(file: ScriptFile, language: GrowthLanguage<Node>): Generator<Finding<MessageId>> {
  const isAtFront = ({ name, args }: Call<Node>): boolean =>
    name === "unshift" || (args.length > 2 && args.slice(0, 2).every((arg) => isConstant(file, arg, 0)));
  const calls = file.calls("unshift", "splice").filter(isAtFront);

  for (const insertions of frontInsertionsAmong(language, calls)) {
    if (mayBeArray(file, insertions.result)) yield findingOf(file, insertions.calls[0], reversedLoop(file, insertions));
  }
  for (const call of calls) {
    const finding = unshiftInFold(file, language, call, isAtFront);
    if (finding) yield finding;
  }
}

/** `reduce((all, x) => { all.unshift(x); return all; }, [])` */
function unshiftInFold(
  file: ScriptFile,
  language: GrowthLanguage<Node>,
  call: Call<Node>,
  isAtFront: (call: Call<Node>) => boolean,
): Finding<MessageId> | undefined {
  const [repetition] = repetitionsAround(language, call.node);
  const fold = repetition?.call?.name.startsWith("reduce") ? repetition.call : undefined;
  const callback = fold?.args[0] && file.callbackOf(fold.args[0]);
  const accumulator = callback?.parameters[0]?.variable;
  if (!repetition || !fold || !accumulator || variableOf(file, call.receiver) !== accumulator) return undefined;
  const calledOn = accumulator.reads.flatMap((read) => callOn(file, read) ?? []);
  if (calledOn.find(isAtFront)?.node !== call.node || calledOn.some(({ name }) => name === "push")) return undefined;
  if (isBrief(language, repetition) || (fold.args[1] && !mayBeArray(file, fold.args[1]))) return undefined;

  const returns = returnsOf(file, callback);
  const isOnlyReturned =
    accumulator.writes.length === 0 &&
    accumulator.reads.length === returns.length + 1 &&
    returns.every(({ value }) => variableOf(file, value) === accumulator);
  return findingOf(
    file,
    call,
    isOnlyReturned && alwaysLeaves(file, callback.body) ? reversedFold(file, call, fold) : undefined,
  );
}

function findingOf(file: ScriptFile, call: Call<Node>, rewrite: Rewrite | undefined): Finding<MessageId> {
  const data = {
    better: "`push()` and one `reverse()`",
    call: `${call.name}()`,
    result: quote(file.textOf(call.receiver ?? call.node)),
  };
  return { at: fromName(call), messageId: "shifts", data, rewrites: [rewrite] };
}

function reversedLoop(file: ScriptFile, insertions: FrontInsertions<Node>): Rewrite | undefined {
  const list = variableOf(file, insertions.result);
  const loop = unobservedLoopOf(file, insertions, { maySeeSize: true });
  const pushes = insertions.calls.map((call) => asPush(file, call));
  if (!list || !loop || !isEmptyLiteral(list.initializer, "array") || pushes.includes(undefined)) return undefined;
  const block = list.statement?.parent ?? loop;
  const isVar = list.statement?.type === "VariableDeclaration" && list.statement.kind === "var";
  const outlivesJump = isVar && list.reads.some((read) => !contains(block, read));
  const sources = insertions.calls.flatMap(({ node }) => forEachSourcesAround(file, node, loop));
  return {
    label: LABEL,
    edits: [...pushes.filter((edit) => !!edit), addStatementAfter(file, loop, `${list.name}.reverse()`)],
    caveats: [
      outlivesJump && suggestOnly("A jump or an exception then leaves the array in the opposite order."),
      ...sources.map((source) => unlessArray(file, source)),
    ],
  };
}

/** The `forEach` of a cursor or an observable calls back later. */
function forEachSourcesAround(file: ScriptFile, step: Node, loop: Node): Node[] {
  const callbacks = [...ancestorsOf(file, step)].filter((outer) => contains(loop, outer) && isFunction(outer));
  return callbacks.flatMap((callback) => callGiven(file, callback)?.receiver ?? []);
}

function reversedFold(file: ScriptFile, call: Call<Node>, fold: Call<Node>): Rewrite | undefined {
  const push = isDiscarded(file, call.node) ? asPush(file, call) : undefined;
  if (!push || !fold.receiver || !isEmptyLiteral(fold.args[1], "array")) return undefined;
  const edits = [push, insertAt(fold.node.range[1], ".reverse()")];
  return { label: LABEL, edits, caveats: [unlessArray(file, fold.receiver)] };
}

/** Several values are pushed in the opposite order, which only pure ones allow. */
function asPush(file: ScriptFile, call: Call<Node>): Edit | undefined {
  const values = call.name === "splice" ? call.args.slice(2) : call.args;
  if (values.some(({ type }) => type === "SpreadElement") || file.text[call.nameRange[0] - 1] !== ".") return undefined;
  if (call.name === "unshift" && values.length === 1) return replace({ range: call.nameRange }, "push");
  if (values.length > 1 && values.some((value) => file.effectsOf(value).length > 0)) return undefined;
  const reversed = values.map((value) => file.textOf(value)).reverse();
  return replace(fromName(call), `push(${reversed.join(", ")})`);
}

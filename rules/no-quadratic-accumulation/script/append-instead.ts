/** `push`, and one `reverse()` after the loop or the fold. */

import { ancestorsOf, type Call, callGiven, contains, fromName, precedes, variableOf } from "#analysis/syntax";
import { type Edit, insertAt, replace, type Rewrite, suggestOnly } from "#rewrite";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { copiedBy, unlessArray } from "#script/types";
import { addStatementAfter } from "#script/write";
import { type FrontInsertions, isDiscarded, unobservedLoopOf } from "../front-insertions.ts";
import { isEmptyLiteral } from "./copies.ts";

const LABEL = "Append with `push()`, and reverse once.";

export function reversedLoop(file: ScriptFile, insertions: FrontInsertions<Node>): Rewrite | undefined {
  const list = variableOf(file, insertions.result);
  const loop = unobservedLoopOf(file, insertions, { maySeeSize: true });
  const pushes = insertions.calls.map((call) => asPush(file, call));
  if (!list || !loop || !isEmptyLiteral(list.initializer, "array") || pushes.includes(undefined)) return undefined;
  // With no read after it, the loop may be one that never ends.
  if (!list.reads.some((read) => precedes(loop, read))) return undefined;
  const block = list.statement?.parent ?? loop;
  const isVar = list.statement?.type === "VariableDeclaration" && list.statement.kind === "var";
  const outlivesJump = isVar && list.reads.some((read) => !contains(block, read));
  const sources = insertions.calls.flatMap(({ node }) => forEachSourcesAround(file, node, loop));
  const [later, ...others] = list.reads.filter((read) => !contains(loop, read));
  const undone = later && others.length === 0 ? reversedCopyWalkedAt(file, later) : undefined;
  const finish = undone ? replace(undone, list.name) : addStatementAfter(file, loop, `${list.name}.reverse()`);
  return {
    label: undone ? "Append with `push()`, and drop the later reversal." : LABEL,
    edits: [...pushes.filter((edit) => !!edit), finish],
    caveats: [
      outlivesJump && suggestOnly("A jump or an exception then leaves the array in the opposite order."),
      ...sources.map((source) => unlessArray(file, source)),
    ],
  };
}

/** `[...list].reverse()` or `list.toReversed()` around a read of the list, as the source of a `for…of`. */
function reversedCopyWalkedAt(file: ScriptFile, read: Node): Node | undefined {
  const loop = [...ancestorsOf(file, read)].find((outer) => outer.type === "ForOfStatement");
  const { node, name, receiver } = (loop && file.callOf(loop.right)) ?? {};
  const list = name === "toReversed" ? receiver : name === "reverse" && receiver && copiedBy(file, receiver);
  return list === read ? node : undefined;
}

/** The `forEach` of a cursor or an observable calls back later. */
function forEachSourcesAround(file: ScriptFile, step: Node, loop: Node): Node[] {
  const callbacks = [...ancestorsOf(file, step)].filter((outer) => contains(loop, outer) && isFunction(outer));
  return callbacks.flatMap((callback) => callGiven(file, callback)?.receiver ?? []);
}

export function reversedFold(file: ScriptFile, call: Call<Node>, fold: Call<Node>): Rewrite | undefined {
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

/** `unshift` once for each element. */

import { callOn } from "../../src/analysis/pipeline.ts";
import { isBrief, repetitionsAround } from "../../src/analysis/repetition.ts";
import { fromName, isConstant, userOf, variableOf } from "../../src/analysis/tree.ts";
import { suggestOnly } from "../../src/analysis/verdict.ts";
import type { Call } from "../../src/analysis/view.ts";
import { type Edit, insertAt, replace } from "../../src/rewrite/edit.ts";
import { insertLinesAfter } from "../../src/rewrite/layout.ts";
import type { Rewrite } from "../../src/rewrite/rewrite.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { quote } from "../../src/rule/quote.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import type { Node } from "../../src/script/node.ts";
import { mayBeArray } from "../../src/script/receivers.ts";
import { styleOf } from "../../src/script/style.ts";
import { type FrontInsertions, frontInsertionsAmong, unobservedLoopOf } from "./front-insertions.ts";
import type { GrowthLanguage } from "./growth.ts";
import type { MessageId } from "./index.ts";
import { isEmptyLiteral } from "./script-copies.ts";

const LABEL = "Append with `push()`, and reverse once.";

export function* unshifts(file: ScriptFile, language: GrowthLanguage<Node>): Generator<Finding<MessageId>> {
  const isAtFront = ({ name, args }: Call<Node>): boolean =>
    name === "unshift" || (args.length > 2 && args.slice(0, 2).every((arg) => isConstant(file, arg, 0)));
  const calls = file.calls("unshift", "splice").filter(isAtFront);

  for (const insertions of frontInsertionsAmong(language, calls)) {
    if (mayBeArray(file, insertions.result)) yield findingOf(file, insertions.calls[0], reversedLoop(file, insertions));
  }
  for (const call of calls) {
    const [repetition] = repetitionsAround(language, call.node);
    const accumulator = repetition && file.callbackOf(repetition.scope)?.parameters[0]?.variable;
    const fold = repetition?.call?.name.startsWith("reduce") ? repetition.call : undefined;
    if (!repetition || !fold || !accumulator || variableOf(file, call.receiver) !== accumulator) continue;
    const calledOn = accumulator.reads.flatMap((read) => callOn(file, read) ?? []);
    const isAlone = calledOn.length === 1 && accumulator.writes.length === 0;
    if (calledOn.find(isAtFront)?.node !== call.node || calledOn.some(({ name }) => name === "push")) continue;
    const isOnlyReturned = accumulator.reads.every(
      (read) => callOn(file, read) ?? userOf(file, read)?.type === "ReturnStatement",
    );
    if (isBrief(language, repetition) || (fold.args[1] && !mayBeArray(file, fold.args[1]))) continue;
    yield findingOf(file, call, isAlone && isOnlyReturned ? reversedFold(file, call, fold) : undefined);
  }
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
  const isVar = list.statement?.type === "VariableDeclaration" && list.statement.kind === "var";
  const isInTry = isVar && file.sourceCode.getAncestors(loop).some(({ type }) => type === "TryStatement");
  const reversal = insertLinesAfter(file.text, loop, [`${list.name}.reverse()${styleOf(file).semicolon}`]);
  return {
    label: LABEL,
    edits: [...pushes.filter((edit) => !!edit), reversal],
    caveats: [isInTry && suggestOnly("An exception then leaves the array in the opposite order.")],
  };
}

/** `reduce((all, x) => { all.unshift(x); return all; }, [])` */
function reversedFold(file: ScriptFile, call: Call<Node>, fold: Call<Node>): Rewrite | undefined {
  const push = asPush(file, call);
  const body = fold.args[0] && file.callbackOf(fold.args[0])?.body;
  const returnsOnlyIt = !!body && !/\breturn\b(?! [\w$]+\s*[;}\r\n])/.test(file.textOf(body));
  if (!push || !returnsOnlyIt || !isEmptyLiteral(fold.args[1], "array")) return undefined;
  return { label: LABEL, edits: [push, insertAt(fold.node.range[1], ".reverse()")], caveats: [] };
}

/** Several values are pushed in the opposite order, which only pure ones allow. */
function asPush(file: ScriptFile, call: Call<Node>): Edit | undefined {
  const values = call.name === "splice" ? call.args.slice(2) : call.args;
  if (values.some(({ type }) => type === "SpreadElement") || file.text[call.nameRange[0] - 1] !== ".") return undefined;
  if (call.name === "unshift" && values.length === 1) return replace({ range: call.nameRange }, "push");
  if (values.length > 1 && values.some((value) => file.effectsOf(value).length > 0)) return undefined;
  return replace(
    fromName(call),
    `push(${values
      .map((value) => file.textOf(value))
      .reverse()
      .join(", ")})`,
  );
}

/** `unshift` once for each element. */

import { alwaysJumps, returnsOf } from "#analysis/flow";
import { isBrief, type Repetition, repetitionsAround } from "#analysis/loops";
import { type Call, callOn, fromName, isConstant, precedes, variableOf } from "#analysis/syntax";
import { quote, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import type { Node, ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";
import { frontInsertionsAmong } from "../front-insertions.ts";
import type { GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";
import { reversedFold, reversedLoop } from "./append-instead.ts";
import { hasFixedPasses, mayBeLong } from "./passes.ts";

export function* frontInsertions(file: ScriptFile, language: GrowthLanguage<Node>): Generator<Finding<MessageId>> {
  const calls = file.calls("unshift", "splice").filter((call) => isAtFront(file, call));

  for (const insertions of frontInsertionsAmong(language, calls)) {
    const {
      result,
      repetition,
      calls: [first],
    } = insertions;
    if (!mayBeArray(file, result) || hasFixedPasses(file, language, first.node)) continue;
    // Where more goes to the front after the loop, appending within it only mixes the two ways.
    const isContinued = calls.some(
      (call) => precedes(repetition.scope, call.node) && !!call.receiver && file.same(call.receiver, result),
    );
    yield findingOf(file, first, repetition, isContinued ? undefined : reversedLoop(file, insertions));
  }
  for (const call of calls) {
    const finding = unshiftInFold(file, language, call);
    if (finding) yield finding;
  }
}

function isAtFront(file: ScriptFile, { name, args }: Call<Node>): boolean {
  return name === "unshift" || (args.length > 2 && args.slice(0, 2).every((arg) => isConstant(file, arg, 0)));
}

/** `reduce((all, x) => { all.unshift(x); return all; }, [])` */
function unshiftInFold(
  file: ScriptFile,
  language: GrowthLanguage<Node>,
  call: Call<Node>,
): Finding<MessageId> | undefined {
  const [repetition] = repetitionsAround(language, call.node);
  const fold = repetition?.call?.name.startsWith("reduce") ? repetition.call : undefined;
  const callback = fold?.args[0] && file.callbackOf(fold.args[0]);
  const accumulator = callback?.parameters[0]?.variable;
  if (!repetition || !fold || !accumulator || variableOf(file, call.receiver) !== accumulator) return undefined;
  const calledOn = accumulator.reads.flatMap((read) => callOn(file, read) ?? []);
  const firstAtFront = calledOn.find((each) => isAtFront(file, each));
  if (firstAtFront?.node !== call.node || calledOn.some(({ name }) => name === "push")) return undefined;
  if (isBrief(language, repetition) || (fold.args[1] && !mayBeArray(file, fold.args[1]))) return undefined;

  const returns = returnsOf(file, callback);
  const isOnlyReturned =
    accumulator.writes.length === 0 &&
    accumulator.reads.length === returns.length + 1 &&
    returns.every(({ value }) => variableOf(file, value) === accumulator);
  return findingOf(
    file,
    call,
    repetition,
    isOnlyReturned && alwaysJumps(file, callback.body) ? reversedFold(file, call, fold) : undefined,
  );
}

function findingOf(
  file: ScriptFile,
  call: Call<Node>,
  repetition: Repetition<Node>,
  rewrite: Rewrite | undefined,
): Finding<MessageId> {
  const data = {
    better: "`push()` and one `reverse()`",
    call: `${call.name}()`,
    result: quote(file.textOf(call.receiver ?? call.node)),
  };
  return {
    at: fromName(call),
    messageId: "shifts",
    data,
    isPedantic: !mayBeLong(file, repetition),
    rewrites: [rewrite],
  };
}

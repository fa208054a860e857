import type { Node, ScriptFile } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";
import { conflictingFilter } from "../conflicting-filter.ts";
import { contradiction } from "../contradiction.ts";
import { conditionsOf, firstFinding, type Found, type Site } from "../predicate.ts";
import { selfComparison } from "../self-comparison.ts";
import { assignedTest } from "./assigned-test.ts";
import { asyncPredicate, testedPromise } from "./async-predicate.ts";
import { constantOperand } from "./constant-operand.ts";
import { constantResult } from "./constant-result.ts";
import { languageOf } from "./language.ts";
import { missingReturn } from "./missing-return.ts";
import { mistypedComparison } from "./mistyped-comparison.ts";
import { unreadElement } from "./unread-element.ts";

export function* script(file: ScriptFile): Generator<Found> {
  const language = languageOf(file);
  for (const call of file.calls(...file.library.namesOf("tests"))) {
    const [argument] = call.args;
    const callback = argument && file.callbackOf(argument);
    if (!argument || !callback || !call.receiver) continue;
    const site = { call, argument, callback };
    if (takesOutcome(file, site)) continue;
    const conditions = conditionsOf(language, site);
    const found =
      asyncPredicate(file, site) ??
      testedPromise(file, site, conditions) ??
      missingReturn(file, site) ??
      constantResult(file, site) ??
      assignedTest(file, site, conditions) ??
      constantOperand(file, site, conditions) ??
      mistypedComparison(file, conditions) ??
      firstFinding(conditions, (test) => selfComparison(language, site, test) ?? contradiction(language, site, test)) ??
      conflictingFilter(language, site) ??
      unreadElement(file, site);
    if (found && (mayBeArray(file, call.receiver) || typeOf(file, call.receiver).kind === "iterator")) yield found;
  }
}

/** `User.find((error, users) => …)` is a query, and its function is no predicate. */
function takesOutcome(file: ScriptFile, { call, callback }: Site<Node>): boolean {
  const isErrorFirst = /^err(?:or)?$/.test(callback.parameters[0]?.variable?.name ?? "");
  return isErrorFirst && callback.parameters.length === 2 && !!call.receiver && !file.isArray(call.receiver);
}

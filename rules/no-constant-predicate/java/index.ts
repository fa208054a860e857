import { type JavaFile, type JavaNode, sourceClassOf } from "#java/syntax";
import { isSubtype, typeOf } from "#java/types";
import { conflictingFilter } from "../conflicting-filter.ts";
import { constantResultOf } from "../constant-result.ts";
import { contradiction } from "../contradiction.ts";
import { conditionsOf, firstFinding, type Found } from "../predicate.ts";
import { selfComparison } from "../self-comparison.ts";
import { countedAnswers } from "./counted-answers.ts";
import { languageOf } from "./language.ts";
import { unreadElement, WHILE_METHODS } from "./unread-element.ts";

const MATCHERS = ["filter", "anyMatch", "allMatch", "noneMatch", "removeIf", "partitioningBy", "filtering"];

export function* java(file: JavaFile): Generator<Found> {
  const language = languageOf(file);
  for (const call of file.calls(...MATCHERS, ...WHILE_METHODS)) {
    const [argument] = call.args;
    const callback = argument && file.callbackOf(argument);
    if (!argument || callback?.parameters.length !== 1) continue;
    const site = { call, argument, callback };
    const conditions = conditionsOf(language, site);
    const found =
      firstFinding(conditions, (test) => selfComparison(language, site, test) ?? contradiction(language, site, test)) ??
      conflictingFilter(language, site) ??
      constantResultOf(file, site) ??
      unreadElement(file, site);
    if (found && !(call.receiver && isOwnClass(file, call.receiver))) yield found;
  }
  for (const count of file.calls("count")) yield* countedAnswers(file, count);
}

function isOwnClass(file: JavaFile, receiver: JavaNode): boolean {
  const type = typeOf(file, receiver);
  return !!type && !!sourceClassOf(file, type) && !isSubtype(file, type, "java.util.Collection");
}

/** `list.add(0, x)` and `builder.insert(0, s)`, once for each element. */

import { isBrief, repetitionsAround } from "#analysis/loops";
import { callOn, fromName, isConstant } from "#analysis/syntax";
import { type JavaCall, type JavaFile, type JavaNode, valueOf } from "#java/syntax";
import { typeOf } from "#java/types";
import { quote, type Rewrite } from "#rewrite";
import type { Finding } from "#rule";
import { frontInsertionsAmong } from "../front-insertions.ts";
import type { GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";
import { joinedOnce, reversedOnce } from "./append-instead.ts";

const ARRAY_LIST = /^java\.util\.(?:ArrayList|Vector|Stack)$/;
const BUILDER = /^java\.lang\.StringBu(?:ilder|ffer)$/;
const BETTER_FOR_LIST = "`add()` and one `Collections.reverse()`, or a deque";
const BETTER_FOR_BUILDER = "a deque of the parts, joined once";

export function* frontInsertions(file: JavaFile, language: GrowthLanguage<JavaNode>): Generator<Finding<MessageId>> {
  const calls = file.calls("add", "addAll", "addFirst", "insert").filter((call) => isAtFront(file, call));
  const intoLists = calls.filter(({ name }) => name !== "insert");
  const intoTexts = calls.filter(({ name }) => name === "insert");
  // The text of a path is moved faster than its parts are gathered.
  const groups = [
    ...frontInsertionsAmong(language, intoLists),
    ...frontInsertionsAmong({ ...language, ancestorPaths: false }, intoTexts),
  ];
  for (const group of groups) {
    const [first] = group.calls;
    if (isMadeAs(file, group.result, BUILDER)) yield findingOf(first, joinedOnce(file, group));
    else if (isMadeAs(file, group.result, ARRAY_LIST)) yield findingOf(first, reversedOnce(file, group));
  }
  for (const call of calls) {
    const [repetition] = repetitionsAround(language, call.node);
    if (repetition?.call && fillsContainerOf(file, repetition.call, call) && !isBrief(language, repetition)) {
      yield findingOf(call, undefined);
    }
  }
}

function isAtFront(file: JavaFile, { name, args }: JavaCall): boolean {
  return name === "addFirst" ? args.length === 1 : args.length === 2 && isConstant(file, args[0], 0);
}

function isMadeAs(file: JavaFile, node: JavaNode, className: RegExp): boolean {
  return [node, valueOf(file, node)].some((each) => className.test(typeOf(file, each)?.name ?? ""));
}

/** `collect(ArrayList::new, (list, x) -> list.add(0, x), …)`, and the same in `Collector.of`. */
function fillsContainerOf(
  file: JavaFile,
  { name, args: [supplier, accumulator] }: JavaCall,
  insertion: JavaCall,
): boolean {
  if ((name !== "collect" && name !== "of") || !supplier || !accumulator) return false;
  const container = file.callbackOf(accumulator)?.parameters[0]?.variable;
  const isFirstUse = container?.reads.map((read) => callOn(file, read)).find((call) => call && isAtFront(file, call));
  return isFirstUse === insertion && /\b(?:ArrayList|Vector|StringBuilder|StringBuffer)\b/.test(supplier.text);
}

function findingOf(call: JavaCall, rewrite: Rewrite | undefined): Finding<MessageId> {
  const data = {
    better: call.name === "insert" ? BETTER_FOR_BUILDER : BETTER_FOR_LIST,
    call: call.name === "addFirst" ? "addFirst()" : `${call.name}(0, …)`,
    result: quote(call.receiver?.text ?? ""),
  };
  return { at: fromName(call), messageId: "shifts", data, isPedantic: call.name === "insert", rewrites: [rewrite] };
}

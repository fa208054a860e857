import { callGiven, callOn, fromName, listReadAtZero } from "#analysis/syntax";
import { collectsToList, emptinessAt, isCollectorCall, streamEndingAt } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { isStaticCall } from "#java/types";
import type { Finding } from "#rule";
import { uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { mayBeEmpty } from "./empty-streams.ts";

/** `filter(p).toList().get(0)`, which is `filter(p).findFirst().get()` by a longer way; also its last or greatest. */
export function uncheckedEnd(file: JavaFile, terminal: JavaCall): Finding<MessageId> | undefined {
  if (!collectsToList(file, terminal) && !isCollectorCall(file, terminal.args[0], "toSet")) return undefined;
  const holder = file.variableInitializedBy(terminal.node);
  const use = uncheckedUseOf(file, terminal.node, (list) => !!endTakenFrom(file, list));
  const getter = use && endTakenFrom(file, use);
  const isSearch =
    getter && streamEndingAt(file, terminal.node)?.steps.some(({ name }) => /^(?:filter|sorted)$/.test(name));
  if (!isSearch || (holder && emptinessAt(file, use, use) !== "unchecked") || !mayBeEmpty(file, terminal, use))
    return undefined;
  return { at: fromName(getter), messageId: "emptyList", data: { getter: getter.name } };
}

/** The call that takes one element from the list, and throws if it has none. */
function endTakenFrom(file: JavaFile, list: JavaNode): JavaCall | undefined {
  const own = callOn(file, list);
  if (own?.name === "iterator") {
    const next = callOn(file, own.node);
    return next?.name === "next" ? next : undefined;
  }
  if (own) {
    const isLast = own.name === "get" && own.args[0]?.text.replace(/\s/g, "") === `${list.text}.size()-1`;
    return isLast || /^(?:getLast|removeFirst|removeLast)$/.test(own.name) || listReadAtZero(file, own.node)
      ? own
      : undefined;
  }
  const taker = callGiven(file, list);
  if (taker?.args[0] !== list) return undefined;
  const isExtreme = /^(?:min|max)$/.test(taker.name) && isStaticCall(file, taker, "java.util.Collections");
  const isLast =
    taker.name === "getLast" &&
    taker.args.length === 1 &&
    isStaticCall(file, taker, "com.google.common.collect.Iterables");
  return isExtreme || isLast ? taker : undefined;
}

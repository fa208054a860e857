import { callOn, fromName, listReadAtZero } from "#analysis/syntax";
import { collectsToList, emptinessAt, streamEndingAt } from "#java/idioms";
import type { JavaCall, JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import { uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { mayBeEmpty } from "./empty-streams.ts";

/** `filter(p).toList().get(0)`, which is `filter(p).findFirst().get()` by a longer way. */
export function uncheckedFirstElement(file: JavaFile, terminal: JavaCall): Finding<MessageId> | undefined {
  if (!collectsToList(file, terminal)) return undefined;
  const holder = file.variableInitializedBy(terminal.node);
  const use = uncheckedUseOf(file, terminal.node, (list) => {
    const call = callOn(file, list);
    return !!call && !!listReadAtZero(file, call.node);
  });
  const getter = use && callOn(file, use);
  const isSearch =
    getter && streamEndingAt(file, terminal.node)?.steps.some(({ name }) => /^(?:filter|sorted)$/.test(name));
  if (!isSearch || (holder && emptinessAt(file, use, use) !== "unchecked") || !mayBeEmpty(file, terminal, use))
    return undefined;
  return { at: fromName(getter), messageId: "emptyList", data: { getter: getter.name } };
}

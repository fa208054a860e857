import { isSearchedBefore } from "#analysis/lists";
import { callGiven, fromName } from "#analysis/syntax";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { isSubtype, typeOf } from "#java/types";
import type { Finding } from "#rule";
import { uncheckedUseOf } from "../guards.ts";
import type { MessageId } from "../messages.ts";
import { isCallersValue } from "../misses.ts";
import { isCaught } from "./empty-streams.ts";

/** `list.remove(list.indexOf(x))` */
export function* uncheckedIndex(file: JavaFile, search: JavaCall): Generator<Finding<MessageId>> {
  const { node, receiver, name } = search;
  const takerOf = (index: JavaNode): JavaCall | undefined => {
    const call = callGiven(file, index);
    return call?.args[0] === index && /^(?:get|set|remove)$/.test(call.name) && isList(file, call.receiver)
      ? call
      : undefined;
  };
  const use = uncheckedUseOf(file, node, (index) => !!takerOf(index));
  if (!use || !receiver || !isList(file, receiver) || !isCallersValue(file, search.args[0])) return;
  if (isSearchedBefore(file, receiver, [], use) || isCaught(file, use)) return;
  yield {
    at: fromName(search),
    messageId: "missingIndex",
    data: { method: name, outcome: `\`${takerOf(use)?.name}()\` then throws` },
  };
}

function isList(file: JavaFile, node: JavaNode | undefined): boolean {
  return !!node && isSubtype(file, typeOf(file, node), "java.util.List");
}

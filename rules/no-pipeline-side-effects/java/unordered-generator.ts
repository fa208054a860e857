import { callOn, contains, rootOf } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import { streamEndingAt } from "#java/idioms";
import type { JavaCall, JavaFile } from "#java/syntax";
import { isSubtype, streamKindOf, typeOf } from "#java/types";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { changesAmong } from "./callbacks.ts";

/** `Stream.generate(iterator::next)` */
export function unorderedGenerator(
  file: JavaFile,
  { node, args, nameRange }: JavaCall,
): Finding<MessageId> | undefined {
  const [supplier] = args;
  if (!supplier || !streamKindOf(file, node)?.proven) return undefined;
  const step = changesAmong(file, callEffectsOf(file, supplier)).find(({ name, target }) => {
    const type = typeOf(file, target);
    const isIterator = isSubtype(file, type, "java.util.Iterator") || isSubtype(file, type, "java.util.Enumeration");
    const root = rootOf(file, target);
    return isIterator && /^(?:next|previous)/.test(name) && !(root && contains(supplier, root.declarator));
  });
  if (!step) return undefined;
  let end = node;
  for (let next = callOn(file, end); next && streamKindOf(file, end); next = callOn(file, end)) end = next.node;
  const data = { iterator: quote(step.target.text) };
  return {
    at: { range: nameRange },
    messageId: "unorderedGenerator",
    data,
    isPedantic: !streamEndingAt(file, end)?.isParallel,
  };
}

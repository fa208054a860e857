import { contains, rootOf } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import type { JavaFile } from "#java/syntax";
import { isSubtype, streamKindOf, typeOf } from "#java/types";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { changesAmong } from "./callbacks.ts";

/** `Stream.generate(iterator::next)` */
export function* unorderedGenerators(file: JavaFile): Generator<Finding<MessageId>> {
  for (const { node, args, nameRange } of file.calls("generate")) {
    const [supplier] = args;
    if (!supplier || !streamKindOf(file, node)?.proven) continue;
    const step = changesAmong(file, callEffectsOf(file, supplier)).find(({ name, target }) => {
      const type = typeOf(file, target);
      const isIterator = isSubtype(file, type, "java.util.Iterator") || isSubtype(file, type, "java.util.Enumeration");
      const root = rootOf(file, target);
      return isIterator && /^(?:next|previous)/.test(name) && !(root && contains(supplier, root.declarator));
    });
    if (step)
      yield { at: { range: nameRange }, messageId: "unorderedGenerator", data: { iterator: quote(step.target.text) } };
  }
}

import { contains, rootOf } from "../../src/analysis/tree.ts";
import { callEffectsOf } from "../../src/java/effects.ts";
import type { JavaFile } from "../../src/java/file.ts";
import { isSubtype, streamKindOf, typeOf } from "../../src/java/types.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { quote } from "../../src/rule/quote.ts";
import type { MessageId } from "./index.ts";
import { changesAmong } from "./java-callbacks.ts";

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

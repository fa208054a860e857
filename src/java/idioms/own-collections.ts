import type { JavaFile, JavaNode } from "#java/syntax";
import { overriddenOf } from "#java/types";
import { type Caveat, quote, suggestOnly } from "#rewrite";

/** The ways to a collection's elements. A rewrite trades one for another. */
const WAYS = ["stream", "spliterator", "iterator", "listIterator", "forEach", "get", "size", "toArray"];

/** `others` are further methods that the rewrite starts or stops calling. */
export function unlessPlainCollection(file: JavaFile, collection: JavaNode, ...others: string[]): Caveat | false {
  const name = overriddenOf(file, collection, [...others, ...WAYS]);
  return (
    !!name &&
    suggestOnly(`This assumes that the \`${name}()\` of \`${quote(collection.text)}\` agrees with its other methods.`)
  );
}

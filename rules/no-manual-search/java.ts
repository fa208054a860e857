import { nestedWalksOf, Samples, type Search, testsOf } from "#analysis/loops";
import { searchesOf } from "#java/idioms";
import { type JavaFile, type JavaNode, variableOf } from "#java/syntax";
import { typeOf } from "#java/types";
import { searchLanguageOf } from "#java/write";
import type { SearchRewrite } from "#rewrite";
import type { Finding } from "#rule";
import { manualSearches } from "./manual-search.ts";
import type { MessageId } from "./messages.ts";

export function java(file: JavaFile): Iterable<Finding<MessageId>> {
  const isTaste = (search: Search<JavaNode>, { keepsIf, method }: SearchRewrite): boolean =>
    !!keepsIf ||
    walksOwnArray(file, search) ||
    // A stream in a lambda is no plainer than the loop.
    nestedWalksOf(search.predicate).length > 0 ||
    (method === "findFirst" && returnsMatch(file, search));
  return manualSearches(searchLanguageOf(file), new Samples(file), searchesOf(file), isTaste);
}

/**
 * `for (User user : users) if (user.getId() == id) return user;` is the usual way, and `filter`, `findFirst` and `orElse` are as long.
 * The stream is plainer where it needs no `orElse`, or where its test is one call.
 */
function returnsMatch(file: JavaFile, { predicate, sink, found }: Search<JavaNode>): boolean {
  if (sink.kind !== "return" || (typeof found === "object" && found.text.startsWith("Optional."))) return false;
  const [test, ...others] = testsOf(predicate);
  return others.length > 0 || file.callOf(test!)?.args.length !== 0;
}

/** A class that keeps its elements in an array, and not in a list, mostly does so for speed. */
function walksOwnArray(file: JavaFile, { walk: { source } }: Search<JavaNode>): boolean {
  const field = variableOf(file, source);
  return field?.kind === "shared" && !field.isStatic && typeOf(file, source)?.name === "[]";
}

import { Samples, type Search } from "#analysis/loops";
import { says } from "#analysis/vocabulary";
import { searchesOf } from "#java/idioms";
import type { JavaFile, JavaNode } from "#java/syntax";
import { searchLanguageOf } from "#java/write";
import type { SearchRewrite } from "#rewrite";
import type { Finding } from "#rule";
import { manualSearches } from "./manual-search.ts";
import type { MessageId } from "./messages.ts";

export function java(file: JavaFile): Iterable<Finding<MessageId>> {
  const isTaste = (search: Search<JavaNode>, { keepsIf, method }: SearchRewrite): boolean =>
    !!keepsIf || (method === "findFirst" && returnsEnumConstant(file, search));
  return manualSearches(searchLanguageOf(file), new Samples(file), searchesOf(file), isTaste);
}

/** `for (Color color : values()) if (…) return color;` is the usual way, and its stream is as long. */
function returnsEnumConstant(file: JavaFile, { walk, sink }: Search<JavaNode>): boolean {
  const { name, receiver } = file.callOf(walk.source) ?? {};
  return sink.kind === "return" && says(name, "enum-values") && /^[A-Z]|^$/.test(receiver?.text ?? "");
}

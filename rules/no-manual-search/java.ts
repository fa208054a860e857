import { Samples } from "#analysis/loops";
import { searchesOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import { searchLanguageOf } from "#java/write";
import type { Finding } from "#rule";
import { manualSearches } from "./manual-search.ts";
import type { MessageId } from "./messages.ts";

export function java(file: JavaFile): Iterable<Finding<MessageId>> {
  return manualSearches(searchLanguageOf(file), new Samples(file), searchesOf(file));
}

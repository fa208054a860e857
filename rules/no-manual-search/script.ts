import type { Finding } from "#rule";
import { samplesOf, searchesOf } from "#script/idioms";
import type { ScriptFile } from "#script/syntax";
import { searchLanguageOf } from "#script/write";
import { manualSearches } from "./manual-search.ts";
import type { MessageId } from "./messages.ts";

export function script(file: ScriptFile): Iterable<Finding<MessageId>> {
  const searches = searchesOf(file);
  return searches.length > 0 ? manualSearches(searchLanguageOf(file), samplesOf(file), searches) : [];
}

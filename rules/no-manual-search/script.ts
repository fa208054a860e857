import type { Finding } from "../../src/rule/definition.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import { searchLanguageOf } from "../../src/script/search-calls.ts";
import { samplesOf, searchesOf } from "../../src/script/walks.ts";
import type { MessageId } from "./index.ts";
import { manualSearches } from "./searches.ts";

export function script(file: ScriptFile): Iterable<Finding<MessageId>> {
  const searches = searchesOf(file);
  return searches.length > 0 ? manualSearches(searchLanguageOf(file), samplesOf(file), searches) : [];
}

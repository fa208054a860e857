import { Samples } from "../../src/analysis/samples.ts";
import type { JavaFile } from "../../src/java/file.ts";
import { searchLanguageOf } from "../../src/java/search-calls.ts";
import { searchesOf } from "../../src/java/walks.ts";
import type { Finding } from "../../src/rule/definition.ts";
import type { MessageId } from "./index.ts";
import { manualSearches } from "./searches.ts";

export function java(file: JavaFile): Iterable<Finding<MessageId>> {
  return manualSearches(searchLanguageOf(file), new Samples(file), searchesOf(file));
}

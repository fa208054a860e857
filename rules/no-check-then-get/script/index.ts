import type { Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { repeatedSearches } from "./repeated-search.ts";
export function script(file: ScriptFile): Iterable<Finding<MessageId>> {
  return repeatedSearches(file);
}

import type { Finding } from "#rule";
import { sortsByDistance, sortsNumbersAsText } from "#script/idioms";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { sortedList } from "./sorted-list.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  for (const sort of file.calls("sort", "toSorted"))
    if (!sortsNumbersAsText(file, sort) && !sortsByDistance(file, sort)) yield* sortedList(file, sort);
}

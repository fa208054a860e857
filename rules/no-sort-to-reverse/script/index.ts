import type { Finding } from "#rule";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { constantComparator } from "./constant-comparator.ts";
import { descendingIndex } from "./descending-index.ts";
import { sortOf } from "./sort.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  for (const call of file.calls("sort", "toSorted")) {
    const sort = sortOf(file, call);
    const finding = sort && (constantComparator(file, sort) ?? descendingIndex(file, sort));
    if (finding) yield finding;
  }
}

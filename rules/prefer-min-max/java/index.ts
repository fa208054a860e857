import { fromName } from "#analysis/syntax";
import { sortsOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { caveatsOfComparator, isOrdering } from "./comparator.ts";
import { sortedForFew } from "./sorted-for-few.ts";
import { sortedList } from "./sorted-list.ts";
import { sortedStream } from "./sorted-stream.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  for (const sort of sortsOf(file)) {
    const { comparator } = sort;
    const extreme = sort.kind === "stream" ? sortedStream(file, sort) : sortedList(file, sort);
    const few = extreme ? undefined : sortedForFew(file, sort);
    if ((!extreme && !few) || (comparator && !isOrdering(file, comparator))) continue;
    if (few) yield few;
    if (!extreme) continue;
    const { call, end, edits } = extreme;
    const caveats = [...extreme.caveats, ...(comparator ? caveatsOfComparator(file, comparator) : [])];
    yield {
      at: fromName(sort.call),
      messageId: "sortedForOne",
      data: { call, end },
      rewrites: [edits && { label: `Use \`${call}\`.`, edits, caveats }],
    };
  }
}

import { sortsOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { constantComparator } from "./constant-comparator.ts";
import { countdown } from "./countdown.ts";
import { descendingIndex } from "./descending-index.ts";
import { misnamedSort } from "./misnamed-sort.ts";
import { overriddenSort } from "./overridden-sort.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  for (const sort of sortsOf(file)) {
    const finding =
      constantComparator(file, sort) ??
      countdown(file, sort) ??
      descendingIndex(file, sort) ??
      overriddenSort(file, sort) ??
      misnamedSort(file, sort);
    if (finding) yield finding;
  }
  // StreamEx has a descending sort of its own.
  for (const call of file.calls("reverseSorted")) {
    const { receiver: subject, args } = call;
    const finding = subject && countdown(file, { call, kind: "stream", subject, comparator: args[0] });
    if (finding) yield finding;
  }
}

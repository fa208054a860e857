import { sortsOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { constantComparator } from "./constant-comparator.ts";
import { countdown } from "./countdown.ts";
import { misnamedSort } from "./misnamed-sort.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  for (const sort of sortsOf(file)) {
    const finding = constantComparator(file, sort) ?? countdown(file, sort) ?? misnamedSort(file, sort);
    if (finding) yield finding;
  }
}

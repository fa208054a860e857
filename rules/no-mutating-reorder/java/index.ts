import { constantSignOf } from "#analysis/comparators";
import { type Sort, sortsOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import { isStaticCall } from "#java/types";
import type { Finding } from "#rule";
import { changedUnmodifiable } from "../../no-unsafe-collect/java/changed-unmodifiable.ts";
import type { MessageId } from "../messages.ts";
import { mutatedArgument } from "./mutated-argument.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  for (const reorder of reordersOf(file)) {
    const crash = reorder.kind === "list" ? changedUnmodifiable(file, reorder.call, reorder.subject) : undefined;
    const finding = crash ?? mutatedArgument(file, reorder);
    if (finding) yield finding;
  }
}

/** Whatever changes the order of a list or an array in place. A constant comparator is for `no-sort-to-reverse`. */
function reordersOf(file: JavaFile): Sort[] {
  const sorts = sortsOf(file).filter(({ kind, comparator }) => {
    const callback = comparator && file.callbackOf(comparator);
    return kind !== "stream" && !(callback && constantSignOf(file, callback) !== undefined);
  });
  const others = file.calls("reverse", "shuffle", "rotate", "swap").flatMap((call): Sort[] => {
    const [subject] = call.args;
    const isJdk = subject && isStaticCall(file, call, "java.util.Collections");
    return isJdk ? [{ call, kind: "list", subject, comparator: undefined }] : [];
  });
  return [...sorts, ...others];
}

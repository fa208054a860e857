import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { changedUnmodifiable, changesOf } from "./changed-unmodifiable.ts";
import { collectorsOf } from "./collectors.ts";
import { copiedOutOfOrder, lostOrder, putOutOfOrder } from "./lost-order.ts";
import { nullCollected } from "./null-collected.ts";
import { repeatedKey } from "./repeated-key.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  for (const collector of collectorsOf(file)) {
    const findings = [nullCollected(file, collector), repeatedKey(file, collector), lostOrder(file, collector)];
    yield* findings.filter((finding) => !!finding);
  }
  yield* copiedOutOfOrder(file);
  yield* putOutOfOrder(file);
  for (const { call, subject } of changesOf(file)) {
    const finding = changedUnmodifiable(file, call, subject);
    if (finding) yield finding;
  }
}

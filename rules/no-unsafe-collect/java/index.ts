import type { JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import { noMutatingReorder } from "../../no-mutating-reorder/index.ts";
import type { MessageId } from "../messages.ts";
import { changedUnmodifiable, changesOf } from "./changed-unmodifiable.ts";
import { collectorsOf } from "./collectors.ts";
import { copiedOutOfOrder, lostOrder, putOutOfOrder } from "./lost-order.ts";
import { nullCollected } from "./null-collected.ts";
import { repeatedKey } from "./repeated-key.ts";

export function* java(file: JavaFile, context: Context): Generator<Finding<MessageId>> {
  for (const collector of collectorsOf(file)) {
    const findings = [nullCollected(file, collector), repeatedKey(file, collector), lostOrder(file, collector)];
    yield* findings.filter((finding) => !!finding);
  }
  yield* copiedOutOfOrder(file);
  yield* putOutOfOrder(file);
  for (const { call, subject } of changesOf(file)) {
    const finding = changedUnmodifiable(file, call, subject);
    if (finding && !isLeftToReorder(file, finding, context)) yield finding;
  }
}

/** Where both rules are on, `no-mutating-reorder` reports it, so that a comment which disables that rule holds. */
function isLeftToReorder(file: JavaFile, { at }: Finding<MessageId>, context: Context): boolean {
  const others = context.isOn(noMutatingReorder) ? [...noMutatingReorder.java!(file, context)] : [];
  return others.some((other) => other.at.range[0] === at.range[0]);
}

import { loopsOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import { stepsOf } from "#java/write";
import type { Finding } from "#rule";
import { brokenLoops } from "../loops.ts";
import type { MessageId } from "../messages.ts";
import { exactOrder } from "./exact-order.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  yield* brokenLoops(file, stepsOf(file), loopsOf(file));
  for (const call of file.calls("compareTo", "compareToIgnoreCase", "compare")) yield* exactOrder(file, call);
}

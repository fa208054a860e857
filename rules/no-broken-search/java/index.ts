import { loopsOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import { stepsOf } from "#java/write";
import type { Context, Finding } from "#rule";
import { brokenLoops } from "../loops.ts";
import type { MessageId } from "../messages.ts";
import { pastTheEnd } from "../past-the-end.ts";
import { exactOrder } from "./exact-order.ts";
import { foreignValue, SEARCHES } from "./foreign-value.ts";
import { throwsAt } from "./missing-element.ts";

export function* java(file: JavaFile, { isTest }: Context): Generator<Finding<MessageId>> {
  yield* brokenLoops(file, stepsOf(file), loopsOf(file));
  for (const loop of loopsOf(file)) yield* pastTheEnd(file, loop, (read, list) => throwsAt(file, read, list));
  for (const call of isTest ? [] : file.calls(...SEARCHES)) yield* foreignValue(file, call);
  for (const call of file.calls("compareTo", "compareToIgnoreCase", "compare")) yield* exactOrder(file, call);
}

import { loopsOf, walksOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Context, Finding } from "#rule";
import { settledLoopsAndFullCounts } from "../loops.ts";
import type { MessageId } from "../messages.ts";
import { booleanReduce } from "./boolean-reduce.ts";
import { boxedFlag } from "./boxed-flag.ts";
import { loopLanguageOf } from "./loop-language.ts";

export function* java(file: JavaFile, { isTest }: Context): Generator<Finding<MessageId>> {
  if (isTest) return;
  yield* settledLoopsAndFullCounts(loopLanguageOf(file), loopsOf(file));
  for (const walk of walksOf(file, (text) => /\.\s*forEach/.test(text))) yield* boxedFlag(file, walk);
  for (const reduce of file.calls("reduce")) yield* booleanReduce(file, reduce);
}

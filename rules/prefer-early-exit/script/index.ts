import type { Context, Finding } from "#rule";
import { loopsOf, walksOf } from "#script/idioms";
import type { ScriptFile } from "#script/syntax";
import { settledLoopsAndFullCounts } from "../loops.ts";
import type { MessageId } from "../messages.ts";
import { booleanReduce } from "./boolean-reduce.ts";
import { loopLanguageOf } from "./loop-language.ts";
import { lostReturn } from "./lost-return.ts";
import { returnAsBreak } from "./return-as-break.ts";
import { treeLookup } from "./tree-lookup.ts";

export function* script(file: ScriptFile, { isTest }: Context): Generator<Finding<MessageId>> {
  for (const walk of walksOf(file, (text, loop) => !file.isLoop(loop) && text.includes("return"))) {
    const lost = [...lostReturn(file, walk)];
    yield* lost.length > 0 ? lost : returnAsBreak(file, walk);
  }
  if (isTest) return;
  yield* settledLoopsAndFullCounts(loopLanguageOf(file), loopsOf(file));
  for (const walk of walksOf(file, (text, loop) => !file.isLoop(loop) && /[^=!<>]=[^=>]/.test(text)))
    yield* treeLookup(file, walk);
  for (const reduce of file.calls("reduce")) yield* booleanReduce(file, reduce);
}

import type { Finding } from "#rule";
import { loopsOf, walksOf } from "#script/idioms";
import type { ScriptFile } from "#script/syntax";
import { settledLoopsAndFullCounts } from "../loops.ts";
import type { MessageId } from "../messages.ts";
import { booleanReduce } from "./boolean-reduce.ts";
import { loopLanguageOf } from "./loop-language.ts";
import { lostReturn } from "./lost-return.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  const loops = loopsOf(file);
  if (loops.length > 0) {
    yield* settledLoopsAndFullCounts(loopLanguageOf(file), loops);
    for (const walk of walksOf(file, (text, loop) => !file.isLoop(loop) && text.includes("return")))
      yield* lostReturn(file, walk);
  }
  for (const reduce of file.calls("reduce")) yield* booleanReduce(file, reduce);
}

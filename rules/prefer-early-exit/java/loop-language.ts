import { Samples } from "#analysis/loops";
import { streamEndingAt } from "#java/idioms";
import type { JavaFile, JavaNode } from "#java/syntax";
import { searchLanguageOf } from "#java/write";
import type { LoopLanguage } from "../settled-loop.ts";

export function loopLanguageOf(file: JavaFile): LoopLanguage<JavaNode> {
  return {
    ...searchLanguageOf(file),
    samples: new Samples(file),
    // Walking an `Iterable` has no effect, but the stages of a stream may.
    caveatsOfStopping: (source) => (streamEndingAt(file, source) && file.effectsOf(source).length > 0 ? undefined : []),
    asLoop: () => undefined,
  };
}

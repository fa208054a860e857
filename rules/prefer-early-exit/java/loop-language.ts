import { Samples } from "#analysis/loops";
import { streamEndingAt } from "#java/idioms";
import type { JavaFile, JavaNode } from "#java/syntax";
import { isFunctionLiteral, sourcesOfValue } from "#java/types";
import { searchLanguageOf } from "#java/write";
import { type Caveats, suggestOnly } from "#rewrite";
import type { LoopLanguage } from "../settled-loop.ts";

export function loopLanguageOf(file: JavaFile): LoopLanguage<JavaNode> {
  return {
    ...searchLanguageOf(file),
    samples: new Samples(file),
    caveatsOfStopping: (source) => caveatsOfStopping(file, source),
    asLoop: () => undefined,
  };
}

/** Walking an `Iterable` has no effect, unless it is `() -> iterator`. The stages of a stream may have one. */
function caveatsOfStopping(file: JavaFile, source: JavaNode): Caveats | undefined {
  if (streamEndingAt(file, source) && file.effectsOf(source).length > 0) return undefined;
  const wrapsIterator = sourcesOfValue(file, source).some(isFunctionLiteral);
  return [wrapsIterator && suggestOnly("The iterator is then not read to its end.")];
}

import { setsStaleFlag, settlingOf, walkOf } from "#analysis/loops";
import type { Located } from "#analysis/syntax";
import type { Finding } from "#rule";
import { takesConstantTime } from "./constant-time.ts";
import { flagInProperty } from "./flag-in-property.ts";
import { fullCount } from "./full-count.ts";
import { keptMatch } from "./kept-match.ts";
import type { MessageId } from "./messages.ts";
import { type LoopLanguage, settledLoop } from "./settled-loop.ts";

/** The kinds that read a loop in the same way in both languages. */
export function* settledLoopsAndFullCounts<N extends Located>(
  language: LoopLanguage<N>,
  loops: readonly N[],
): Generator<Finding<MessageId>> {
  const { reader } = language;
  for (const loop of loops) {
    const settling = settlingOf(reader, language, loop);
    const finding = settling
      ? settledLoop(language, settling)
      : (fullCount(language, loop) ?? keptMatchIn(language, loop));
    if (finding && !takesConstantTime(reader, loop) && !setsStaleFlag(reader, loop)) yield finding;
  }
}

function keptMatchIn<N extends Located>(language: LoopLanguage<N>, loop: N): Finding<MessageId> | undefined {
  const mayAssign = /[^=!<>]=[^=>]|\bset[A-Z]/.test(language.reader.textOf(loop));
  const walk = mayAssign ? walkOf(language.reader, loop) : undefined;
  return walk && (keptMatch(language, walk) ?? flagInProperty(language, walk));
}

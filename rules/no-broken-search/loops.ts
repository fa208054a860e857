import { iterationOf } from "#analysis/loops";
import type { Located, Reader } from "#analysis/syntax";
import type { Steps } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";
import { onePassLoop } from "./one-pass-loop.ts";
import { overwrittenFlags } from "./overwritten-flag.ts";
import { staleFlags } from "./stale-flag.ts";
import { unenteredLoop } from "./unentered-loop.ts";
import { wrongIndex } from "./wrong-index.ts";

/** The kinds that read a loop in the same way in both languages. */
export function* brokenLoops<N extends Located>(
  reader: Reader<N>,
  steps: Steps<N>,
  loops: readonly N[],
): Generator<Finding<MessageId>> {
  for (const loop of loops) {
    const pass = iterationOf(reader, loop);
    if (!pass) continue;
    yield* staleFlags(reader, loop);
    yield* unenteredLoop(reader, loop);
    yield* wrongIndex(reader, loop);
    yield* onePassLoop(reader, pass);
    yield* overwrittenFlags(reader, steps, pass);
  }
}

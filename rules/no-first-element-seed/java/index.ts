import { mayBeSeeded, mayReadFirst, Samples } from "#analysis/loops";
import { searchesOf, walksOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { allEqualLoop } from "./all-equal-loop.ts";
import { allEqualPipeline } from "./all-equal-pipeline.ts";
import { unguardedSeedOfLoop, unguardedSeedOfReduce } from "./unguarded-seed.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  if (!mayReadFirst(file.text)) return;
  const samples = new Samples(file);
  for (const search of searchesOf(file)) yield* allEqualLoop(file, samples, search);
  for (const call of file.calls("allMatch", "anyMatch", "noneMatch")) yield* allEqualPipeline(file, samples, call);
  for (const walk of walksOf(file, (_, loop) => mayBeSeeded(file, loop)))
    yield* unguardedSeedOfLoop(file, samples, walk);
  for (const call of file.calls("reduce")) yield* unguardedSeedOfReduce(file, samples, call);
}

import { mayBeSeeded, mayReadFirst, Samples } from "#analysis/loops";
import { loopsOf, searchesOf } from "#java/idioms";
import type { JavaFile } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { oncePerPlace } from "../unguarded-sample.ts";
import { allEqualLoop } from "./all-equal-loop.ts";
import { allEqualPipeline } from "./all-equal-pipeline.ts";
import { unguardedSampleOfFilter, unguardedSeedOfLoop, unguardedSeedOfReduce } from "./unguarded-seed.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  if (mayReadFirst(file.text)) yield* oncePerPlace(findingsOf(file));
}

function* findingsOf(file: JavaFile): Generator<Finding<MessageId>> {
  const samples = new Samples(file);
  for (const search of searchesOf(file)) yield* allEqualLoop(file, samples, search);
  for (const call of file.calls("allMatch", "anyMatch", "noneMatch")) yield* allEqualPipeline(file, samples, call);
  for (const loop of loopsOf(file)) if (mayBeSeeded(file, loop)) yield* unguardedSeedOfLoop(file, samples, loop);
  for (const call of file.calls("filter"))
    if (mayBeSeeded(file, call.node)) yield* unguardedSampleOfFilter(file, samples, call);
  for (const call of file.calls("reduce")) yield* unguardedSeedOfReduce(file, samples, call);
}

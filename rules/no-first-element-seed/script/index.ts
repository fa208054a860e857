import { mayBeSeeded, mayReadFirst } from "#analysis/loops";
import type { Finding } from "#rule";
import { loopsOf, samplesOf, searchesOf } from "#script/idioms";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { oncePerPlace } from "../unguarded-sample.ts";
import { allEqualLoop } from "./all-equal-loop.ts";
import { allEqualPipeline } from "./all-equal-pipeline.ts";
import { unguardedSampleOfSearch, unguardedSeedOfLoop, unguardedSeedOfReduce } from "./unguarded-seed.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  if (mayReadFirst(file.text)) yield* oncePerPlace(findingsOf(file));
}

function* findingsOf(file: ScriptFile): Generator<Finding<MessageId>> {
  const samples = samplesOf(file);
  for (const search of searchesOf(file)) yield* allEqualLoop(file, samples, search);
  for (const call of file.calls("every", "some")) yield* allEqualPipeline(file, samples, call);
  for (const loop of loopsOf(file)) if (mayBeSeeded(file, loop)) yield* unguardedSeedOfLoop(file, samples, loop);
  for (const call of file.calls("filter", "find", "findIndex"))
    if (mayBeSeeded(file, call.node)) yield* unguardedSampleOfSearch(file, samples, call);
  for (const call of file.calls("reduce", "reduceRight")) yield* unguardedSeedOfReduce(file, samples, call);
}

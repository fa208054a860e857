import { mayBeSeeded, mayReadFirst } from "#analysis/loops";
import type { Finding } from "#rule";
import { samplesOf, searchesOf, walksOf } from "#script/idioms";
import type { ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { allEqualLoop } from "./all-equal-loop.ts";
import { allEqualPipeline } from "./all-equal-pipeline.ts";
import { unguardedSeedOfLoop, unguardedSeedOfReduce } from "./unguarded-seed.ts";

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  if (!mayReadFirst(file.text)) return;
  const samples = samplesOf(file);
  for (const search of searchesOf(file)) yield* allEqualLoop(file, samples, search);
  for (const call of file.calls("every", "some")) yield* allEqualPipeline(file, samples, call);
  for (const walk of walksOf(file, (_, loop) => mayBeSeeded(file, loop)))
    yield* unguardedSeedOfLoop(file, samples, walk);
  for (const call of file.calls("reduce", "reduceRight")) yield* unguardedSeedOfReduce(file, samples, call);
}

import { isPartOfFirst, type Samples, seedsOf, type Walk } from "#analysis/loops";
import { streamEndingAt } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { isUnguarded } from "../emptiness.ts";
import type { MessageId } from "../messages.ts";
import { emptinessLanguageOf } from "./emptiness.ts";

/** `int best = xs.get(0); for (int x : xs) best = Math.max(best, x);` */
export function* unguardedSeedOfLoop(
  file: JavaFile,
  samples: Samples<JavaNode>,
  walk: Walk<JavaNode>,
): Generator<Finding<MessageId>> {
  const list = streamEndingAt(file, walk.source)?.collection;
  const [seed] = seedsOf(file, samples, list ? { ...walk, source: list } : walk);
  if (seed) yield* unguardedSeed(file, seed.list, seed.value);
}

/** `xs.stream().reduce(xs.get(0), f)` */
export function* unguardedSeedOfReduce(
  file: JavaFile,
  samples: Samples<JavaNode>,
  { node, args }: JavaCall,
): Generator<Finding<MessageId>> {
  const [seed] = args;
  const stream = seed && args.length > 1 ? streamEndingAt(file, node) : undefined;
  const list = stream?.collection && samples.wholeOf(stream.collection);
  if (seed && list && isPartOfFirst(samples.shapeOf(seed, list))) yield* unguardedSeed(file, list, seed);
}

function* unguardedSeed(file: JavaFile, list: JavaNode, seed: JavaNode): Generator<Finding<MessageId>> {
  if (!isUnguarded(emptinessLanguageOf(file), list, seed)) return;
  const remedy = "a stream's `min()`, `max()` or `reduce()`, which give an `Optional`";
  yield {
    at: seed,
    messageId: "unguardedSeed",
    data: { seed: quote(seed.text), list: quote(list.text), outcome: "throws", remedy },
  };
}

import { ingredientsOf } from "#analysis/lists";
import {
  isPartOfFirst,
  passOf,
  type Samples,
  type SampleTest,
  seedsOf,
  variablesOfSamples,
  walkOf,
} from "#analysis/loops";
import { contains, listReadAtZero } from "#analysis/syntax";
import { streamEndingAt } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { sampleTestsOfLoop, sampleTestsOfSearch } from "../checked-sample.ts";
import { isUnguarded } from "../emptiness.ts";
import type { MessageId } from "../messages.ts";
import { emptinessLanguageOf } from "./emptiness.ts";

const USE_FOLD = ", or use a stream's `min()`, `max()` or `reduce()`, which give an `Optional`";

/** `int best = xs.get(0); for (int x : xs) best = Math.max(best, x);` */
export function* unguardedSeedOfLoop(
  file: JavaFile,
  samples: Samples<JavaNode>,
  loop: JavaNode,
): Generator<Finding<MessageId>, void> {
  const walk = passOf(file, loop);
  if (!walk) return;
  const list = streamEndingAt(file, walk.source)?.collection;
  const [seed] = seedsOf(file, samples, list ? { ...walk, source: list } : walk);
  if (seed) return yield* unguardedSeed(file, seed.list, seed.value, seed.role === "fold" ? USE_FOLD : "");
  const whole = walkOf(file, loop);
  if (whole) yield* unguardedCheck(file, samples.wholeOf(whole.source), sampleTestsOfLoop(file, samples, whole));
}

/** `String owner = rows.get(0).owner(); rows.stream().filter(row -> !owner.equals(row.owner()))` */
export function* unguardedSampleOfFilter(
  file: JavaFile,
  samples: Samples<JavaNode>,
  filter: JavaCall,
): Generator<Finding<MessageId>> {
  const { collection, steps = [] } = streamEndingAt(file, filter.node) ?? {};
  if (!collection || !steps.every(({ name }) => name === "filter" || name === "skip")) return;
  const list = samples.wholeOf(collection);
  yield* unguardedCheck(file, list, sampleTestsOfSearch(file, samples, list, filter));
}

function* unguardedCheck(
  file: JavaFile,
  list: JavaNode,
  tests: readonly SampleTest<JavaNode>[],
): Generator<Finding<MessageId>> {
  const sample = variablesOfSamples(tests)[0]?.initializer;
  if (sample) yield* unguardedSeed(file, list, sample, ", or count the `distinct()` values");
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
  if (seed && list && isPartOfFirst(samples.shapeOf(seed, list))) yield* unguardedSeed(file, list, seed, USE_FOLD);
}

function* unguardedSeed(
  file: JavaFile,
  list: JavaNode,
  seed: JavaNode,
  otherwise: string,
): Generator<Finding<MessageId>, void> {
  if (!isUnguarded(emptinessLanguageOf(file), list, seed)) return;
  // The seed may be made from a local that has read the element.
  const read = ingredientsOf(file, seed).find((part) => listReadAtZero(file, part));
  const at = read && !contains(seed, read) ? read : seed;
  yield {
    at,
    messageId: "unguardedSeed",
    data: { seed: quote(at.text), list: quote(list.text), outcome: "throws", otherwise: at === seed ? otherwise : "" },
  };
}

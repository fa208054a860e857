import {
  headOf,
  isPartOfFirst,
  mayBeSeeded,
  Samples,
  type SampleTest,
  type Search,
  seedsOf,
  variablesOfSamples,
} from "#analysis/loops";
import { isConstant } from "#analysis/syntax";
import { emptinessAt, searchesOf, streamEndingAt, walksOf } from "#java/idioms";
import { isIntegral, isPrimitive, type JavaFile, type JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import { searchLanguageOf } from "#java/write";
import { inlining, quote, removeStatements, rewriteSearch } from "#rewrite";
import type { Finding } from "#rule";
import { isOwnerAsked, mayArriveEmpty } from "../arrival.ts";
import type { MessageId } from "../messages.ts";
import { arrivalsIn, isWorthInlining } from "./arrivals.ts";
import { distinctCall, EMPTY_IS_EQUAL, meansEquals } from "./distinct.ts";
import { sampledStreams } from "./sampled-streams.ts";

type Found = Finding<MessageId>;

const READS_FIRST = /\(\s*0\s*\)|\[\s*0\s*\]|getFirst|iterator\s*\(\s*\)\s*\.\s*next/;

export function* java(file: JavaFile): Generator<Found> {
  if (!READS_FIRST.test(file.text)) return;
  const samples = new Samples(file);
  for (const search of searchesOf(file)) yield* allEqualLoop(file, samples, search);
  yield* sampledStreams(file, samples);
  for (const walk of walksOf(file, (_, loop) => mayBeSeeded(file, loop))) {
    const list = streamEndingAt(file, walk.source)?.collection;
    const [seed] = seedsOf(file, samples, list ? { ...walk, source: list } : walk);
    if (seed) yield* unguardedSeed(file, seed.list, seed.value);
  }
  for (const { node, args } of file.calls("reduce")) {
    const [seed] = args;
    const stream = seed && args.length > 1 ? streamEndingAt(file, node) : undefined;
    const list = stream?.collection && samples.wholeOf(stream.collection);
    if (seed && list && isPartOfFirst(samples.shapeOf(seed, list))) yield* unguardedSeed(file, list, seed);
  }
}

/** `T sample = xs.get(0).key(); for (X x : xs) if (!x.key().equals(sample)) return false;` */
function* allEqualLoop(file: JavaFile, samples: Samples<JavaNode>, search: Search<JavaNode>): Generator<Found> {
  const check = samples.allEqualCheckOf(search);
  if (!check) return;
  const { list, tests } = check;
  const { walk } = search;
  const language = searchLanguageOf(file);
  const variables = variablesOfSamples(tests);
  const sample = variables[0]?.initializer;
  if (!sample || emptinessAt(file, list, sample) !== "unchecked") {
    const rewrite = rewriteSearch(
      language,
      tests.every((test) => isReflexive(file, test)) ? { ...search, walk: { ...walk, skipped: 0 } } : search,
    );
    if (rewrite)
      yield {
        at: headOf(file, walk.node),
        messageId: "allEqual",
        data: { method: rewrite.method, list: quote(list.text) },
        rewrites: [rewrite],
      };
    return;
  }
  if (!isWorthInlining(file, list, variables)) return;
  const [only] = tests;
  const isDistinct = only && tests.length === 1 && meansEquals(file, only);
  const staysTheSame = tests.every(
    ({ by, sampled }) =>
      by !== "operator" ||
      !isPrimitive(typeOf(file, sampled)) ||
      tests.every(({ key }) => isPrimitive(typeOf(file, key)) && !/java/.test(typeOf(file, sample)?.name ?? "java")),
  );
  const rewrite = isDistinct
    ? rewriteSearch(
        {
          ...language,
          test: (_printer, _search, differs) =>
            distinctCall(file, search.statement, list, only.sample.text, !differs, walk.element?.name),
        },
        search,
      )
    : staysTheSame && rewriteSearch({ ...language, printer: inlining(language.printer, variables) }, search);
  const removals =
    rewrite &&
    samples.serveOnly(variables, [walk.node]) &&
    removeStatements(
      file.text,
      variables.flatMap(({ statement }) => statement ?? []),
      rewrite.edits,
    );
  yield {
    at: sample,
    messageId: "unguardedSample",
    data: { method: isDistinct ? "distinct" : "allMatch", list: quote(list.text), sample: quote(sample.text) },
    rewrites: [
      removals && { ...rewrite, edits: [...removals, ...rewrite.edits], caveats: [EMPTY_IS_EQUAL, ...rewrite.caveats] },
    ],
  };
}

/** Whether the first element is sure to agree with itself, and to throw nothing on the way. */
function isReflexive(file: JavaFile, { by, sampled }: SampleTest<JavaNode>): boolean {
  const type = typeOf(file, sampled);
  return (
    by === "operator" &&
    isPrimitive(type) &&
    (isIntegral(type) || type?.name === "boolean") &&
    !isConstant(file, sampled, null) &&
    file.expressionOf(sampled).kind === "variable"
  );
}

function* unguardedSeed(file: JavaFile, list: JavaNode, seed: JavaNode): Generator<Found> {
  if (emptinessAt(file, list, seed) !== "unchecked" || !mayArriveEmpty(arrivalsIn(file), list)) return;
  if (isOwnerAsked(file, list, seed)) return;
  const remedy = "a stream's `min()`, `max()` or `reduce()`, which give an `Optional`";
  yield {
    at: seed,
    messageId: "unguardedSeed",
    data: { seed: quote(seed.text), list: quote(list.text), outcome: "throws", remedy },
  };
}

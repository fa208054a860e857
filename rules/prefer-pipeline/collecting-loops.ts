import {
  type AppendReader,
  type Collecting,
  collectingOf,
  headOf,
  isKeptForSpeed,
  readsOfWalkIn,
  type Walk,
} from "#analysis/loops";
import { ancestorsOf, callOn, type Located, placeOf, precedes, type Reader } from "#analysis/syntax";
import { type PipelineRewrite, quote } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "./messages.ts";

/** The loops that build a whole list, and for which the language has a pipeline that reads well and compiles. */
export function* collectingLoops<N extends Located>(
  reader: Reader<N>,
  walks: readonly Walk<N>[],
  appendOf: AppendReader<N>,
  rewriteOf: (collecting: Collecting<N>) => PipelineRewrite | undefined,
): Generator<Finding<MessageId>> {
  for (const walk of walks) {
    // A loop that never reads its element only counts.
    if (readsOfWalkIn(walk, walk.body).length === 0) continue;
    const collecting = collectingOf(reader, walk, appendOf);
    if (!collecting || isFilledFurther(reader, collecting) || isReversedNext(reader, collecting)) continue;
    if ([collecting.declaration, walk.node].some((part) => isKeptForSpeed(reader, part))) continue;
    const rewrite = rewriteOf(collecting);
    if (!rewrite) continue;
    const data = { methods: rewrite.methods, result: collecting.list.name, source: quote(reader.textOf(walk.source)) };
    yield { at: headOf(reader, walk.node), messageId: "collects", data, rewrites: [rewrite] };
  }
}

/** Where a later loop appends too, the loops are alike and should stay so. */
function isFilledFurther<N extends Located>(reader: Reader<N>, { list, statement }: Collecting<N>): boolean {
  const siblings = placeOf(reader, statement)?.siblings ?? [];
  const isLoop = (node: N): boolean => reader.isLoop(node) || reader.statementOf(node).kind === "for-each";
  return list.reads.some((read) => {
    if (!precedes(statement, read) || !reader.library.is(callOn(reader, read), "appends")) return false;
    for (const outer of ancestorsOf(reader, read)) {
      if (isLoop(outer)) return true;
      if (siblings.includes(outer)) break;
    }
    return false;
  });
}

/** Appending and then reversing is what `no-quadratic-accumulation` asks for. */
function isReversedNext<N extends Located>(reader: Reader<N>, { statement }: Collecting<N>): boolean {
  const place = placeOf(reader, statement);
  const next = place?.siblings[place.index + 1];
  const view = next && reader.statementOf(next);
  return view?.kind === "expression" && reader.callOf(view.expression)?.name === "reverse";
}

import { type AppendReader, type Collecting, collectingOf } from "../../src/analysis/loops/collecting.ts";
import { headOf } from "../../src/analysis/loops/head.ts";
import type { Walk } from "../../src/analysis/loops/walk.ts";
import { callOn } from "../../src/analysis/pipeline.ts";
import { placeOf, precedes } from "../../src/analysis/tree.ts";
import type { Located, Reader } from "../../src/analysis/view.ts";
import type { PipelineRewrite } from "../../src/rewrite/collecting.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { quote } from "../../src/rule/quote.ts";
import type { MessageId } from "./index.ts";

/** The loops that build a whole list, and for which the language has a pipeline that reads well and compiles. */
export function* collectingLoops<N extends Located>(
  reader: Reader<N>,
  walks: readonly Walk<N>[],
  appendOf: AppendReader<N>,
  rewriteOf: (collecting: Collecting<N>) => PipelineRewrite | undefined,
): Generator<Finding<MessageId>> {
  for (const walk of walks) {
    const collecting = collectingOf(reader, walk, appendOf);
    if (!collecting || isFilledFurther(reader, collecting) || isReversedNext(reader, collecting)) continue;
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
    if (!precedes(statement, read) || !/^(?:push|add|addAll)$/.test(callOn(reader, read)?.name ?? "")) return false;
    for (let outer = reader.parentOf(read); outer; outer = reader.parentOf(outer)) {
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

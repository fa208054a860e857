import { statementOpenedBy } from "../../src/analysis/evaluation.ts";
import { headOf } from "../../src/analysis/loops/head.ts";
import { countTestOf, type Latch } from "../../src/analysis/loops/latches.ts";
import { matchOf, testsOf } from "../../src/analysis/loops/match.ts";
import { answerOf, type Search, searchOf } from "../../src/analysis/loops/search.ts";
import { type Settling, settlingOf } from "../../src/analysis/loops/settling.ts";
import { walkOf } from "../../src/analysis/loops/walk.ts";
import { compares } from "../../src/analysis/comparison.ts";
import type { Samples } from "../../src/analysis/samples.ts";
import { placeOf, precedes } from "../../src/analysis/tree.ts";
import { type Caveats, verdictOf } from "../../src/analysis/verdict.ts";
import type { Located } from "../../src/analysis/view.ts";
import { exitEdits, type ExitLanguage, isInSettledLoop } from "../../src/rewrite/early-exit.ts";
import { type Edit, replace } from "../../src/rewrite/edit.ts";
import { removeStatement } from "../../src/rewrite/layout.ts";
import type { Rewrite } from "../../src/rewrite/rewrite.ts";
import {
  finishSearch,
  printerFor,
  rewriteSearch,
  type SearchLanguage,
  type SearchRewrite,
} from "../../src/rewrite/search.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { listed } from "../../src/rule/quote.ts";
import { takesConstantTime } from "./constant-time.ts";
import type { MessageId } from "./index.ts";

export interface LoopLanguage<N extends Located> extends SearchLanguage<N>, ExitLanguage<N> {
  readonly samples: Samples<N>;
  /** What walking less of a source may change; none where that is known to matter, as for a generator. */
  caveatsOfStopping(source: N): Caveats | undefined;
  /** A `forEach` call as a loop with these further edits to its body, where it can be one. */
  asLoop(statement: N, edits: readonly Edit[]): Omit<Rewrite, "label"> | undefined;
}

export function* settledLoops<N extends Located>(
  language: LoopLanguage<N>,
  loops: readonly N[],
): Generator<Finding<MessageId>> {
  const { reader } = language;
  for (const loop of loops) {
    const settling = settlingOf(reader, language, loop);
    const stopping = settling?.sources.map((source) => language.caveatsOfStopping(source));
    if (!settling || !stopping?.every((caveats) => !!caveats) || isInSettledLoop(language, loop)) continue;
    if (takesConstantTime(reader, loop)) continue;

    const walk = walkOf(reader, loop);
    const search = walk && searchOf(reader, walk);
    if (search?.stops) continue;
    const call = search ? asCall(language, search) : asCountedCall(language, settling);
    if (search && call && language.samples.allEqualCheckOf(search)) continue;
    const exit = withExit(language, settling, stopping.flat());
    const isCallBest =
      call &&
      (verdictOf(call.caveats) === "autofix" ||
        (verdictOf(call.caveats) === "suggestion" && verdictOf(exit?.caveats ?? call.caveats) !== "autofix"));
    const names = settling.latches.map(({ variable }) => `\`${variable.name}\``);
    yield {
      at: headOf(reader, loop),
      messageId: "settled",
      data: {
        remedy: isCallBest ? `${call.method}()` : "break",
        names: `${listed(names)} ${names.length > 1 ? "are" : "is"}`,
      },
      rewrites: [call, exit],
    };
  }
}

function asCall<N extends Located>(language: LoopLanguage<N>, search: Search<N>): SearchRewrite | undefined {
  const { reader } = language;
  const isPure = testsOf(search.predicate).every((test) => reader.effectsOf(test).length === 0);
  return isPure && answerOf(reader, search).kind === "fixed" ? rewriteSearch(language, search) : undefined;
}

/** `count > 0` in the statement right after the loop that counts. */
function asCountedCall<N extends Located>(
  language: LoopLanguage<N>,
  { loop, latches }: Settling<N>,
): SearchRewrite | undefined {
  const { reader } = language;
  const [{ variable, sites, settled, settlesAtOnce } = {} as Partial<Latch<N>>] = latches;
  const walk = latches.length === 1 && settled?.kind === "count" && settlesAtOnce ? walkOf(reader, loop) : undefined;
  const [read, ...otherReads] = variable?.reads.filter((use) => precedes(loop, use)) ?? [];
  const test = read && otherReads.length === 0 ? countTestOf(reader, read) : undefined;
  const place = placeOf(reader, loop);
  if (
    !walk ||
    !variable?.statement ||
    !test ||
    typeof test.bound !== "number" ||
    place?.statement !== loop ||
    walk.conditions.length > 0
  )
    return undefined;
  const declaration = reader.statementOf(variable.statement);
  const { predicate, locals, hit } = matchOf(reader, walk);
  const [action] = hit;
  if (
    !action ||
    hit.length > 1 ||
    sites?.length !== 1 ||
    action !== sites[0] ||
    declaration.kind !== "declare" ||
    declaration.variables.length > 1
  )
    return undefined;
  const next = place.siblings[place.index + 1];
  if (!next || statementOpenedBy(reader, test.node) !== next) return undefined;
  const sink = { kind: "variable", variable, isUntouched: true } as const;
  const search = { walk, predicate, locals, stops: false, statement: loop, action, found: true, sink };
  const printer = printerFor(language, search);
  const call = printer && language.test(printer, search, compares(1, test.operator, test.bound));
  if (!call) return undefined;
  const { text } = reader;
  const isAdjacent = text.slice(variable.statement.range[1], loop.range[0]).trim() === "";
  const removed = { range: [(isAdjacent ? variable.statement : loop).range[0], next.range[0]] } as const;
  const edits = [
    ...(isAdjacent ? [] : [removeStatement(text, variable.statement)]),
    replace(removed, ""),
    replace(test.node, printer.fit(test.node, call.code)),
  ];
  return finishSearch(reader, search, call, edits);
}

function withExit<N extends Located>(
  language: LoopLanguage<N>,
  settling: Settling<N>,
  caveats: Caveats,
): Rewrite | undefined {
  const head = language.reader.statementOf(settling.loop);
  const edits = exitEdits(language, settling);
  const label = "Leave the loop with `break`.";
  if (!edits || head.kind !== "for-each" || !head.callback) return edits && { label, edits, caveats };
  const loop = language.asLoop(settling.loop, edits);
  return loop && { label, ...loop, ...(verdictOf(loop.caveats) === "autofix" && { caveats }) };
}

import { headOf } from "../../src/analysis/loops/head.ts";
import { nestedWalksOf } from "../../src/analysis/loops/match.ts";
import type { Search } from "../../src/analysis/loops/search.ts";
import type { Samples } from "../../src/analysis/samples.ts";
import { verdictOf } from "../../src/analysis/verdict.ts";
import type { Located } from "../../src/analysis/view.ts";
import { isInSettledLoop, type ExitLanguage } from "../../src/rewrite/early-exit.ts";
import { rewriteSearch, type SearchLanguage } from "../../src/rewrite/search.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { quote } from "../../src/rule/quote.ts";
import { isExplained } from "./explained.ts";
import type { MessageId } from "./index.ts";

/** The loops that stop at their first match, and for which the language has a call that reads well and compiles. */
export function* manualSearches<N extends Located>(
  language: SearchLanguage<N> & ExitLanguage<N>,
  samples: Samples<N>,
  searches: readonly Search<N>[],
): Generator<Finding<MessageId>> {
  const { reader } = language;
  const covered = new Set<N>();
  for (const search of searches.toSorted((a, b) => a.walk.node.range[0] - b.walk.node.range[0])) {
    const { node, source } = search.walk;
    if (!search.stops || covered.has(node) || samples.allEqualCheckOf(search)) continue;
    if (isExplained(reader, node)) continue;
    const rewrite = rewriteSearch(language, search);
    if (!rewrite || verdictOf(rewrite.caveats) === "report" || isInSettledLoop(language, node)) continue;
    for (const nested of nestedWalksOf(search.predicate)) covered.add(nested.node);
    const data = { method: rewrite.method, list: quote(reader.textOf(source)) };
    yield { at: headOf(reader, node), messageId: "search", data, rewrites: [rewrite] };
  }
}

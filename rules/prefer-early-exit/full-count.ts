import { evaluatedBy, headOf, type Predicate } from "#analysis/loops";
import type { Located } from "#analysis/syntax";
import { type SearchLanguage, suggestOnly, verdictOf } from "#rewrite";
import type { Finding } from "#rule";
import { countOf, withoutCount } from "./counts.ts";
import type { MessageId } from "./messages.ts";

const MAY_COUNT_ALL = /^[^;]{0,200}?(?:[=<>]\s*[\w$.]+\.(?:length|size)|\.(?:length|size\(\))\s*[=!<>])/;

/** `count === xs.length`, which the first element that is not counted settles. */
export function fullCount<N extends Located>(language: SearchLanguage<N>, loop: N): Finding<MessageId> | undefined {
  const { reader } = language;
  const [, end] = loop.range;
  const count = MAY_COUNT_ALL.test(reader.text.slice(end, end + 300)) ? countOf(reader, loop) : undefined;
  if (typeof count?.test.bound !== "object") return undefined;
  const { search, test, variable } = count;
  const { walk, predicate } = search;
  const size = reader.expressionOf(count.test.bound);
  const isWhole = size.kind === "size" && reader.same(size.of, walk.source) && walk.skipped === 0;
  const isPure = [walk.source, ...evaluatedBy(predicate, search.locals)].every(
    (part) => reader.effectsOf(part).length === 0,
  );
  const tellsAllFromFewer = test.operator !== ">" && test.operator !== "<=";
  // `forEach` counts no hole, and `every` lets one pass.
  if (!isWhole || !isPure || !tellsAllFromFewer || walk.form === "callback") return undefined;
  const missed = oppositeOf(predicate);
  const asksForMiss = test.operator === "!=" || test.operator === "<";
  const rewrite = missed && withoutCount(language, { ...count, search: { ...search, predicate: missed } }, asksForMiss);
  if (!rewrite || verdictOf(rewrite.caveats) === "report") return undefined;
  const data = { remedy: `${rewrite.method}()`, name: variable.name };
  const isSize = language.isNumber(count.test.bound);
  const caveats = [
    ...rewrite.caveats,
    !isSize && suggestOnly("This assumes that the count is compared with the size."),
  ];
  return { at: headOf(reader, loop), messageId: "countsAll", data, rewrites: [{ ...rewrite, caveats }] };
}

function oppositeOf<N>(predicate: Predicate<N>): Predicate<N> | undefined {
  if (predicate.kind === "test") return { ...predicate, holds: !predicate.holds };
  if (predicate.kind !== "and" || predicate.parts.length === 0) return undefined;
  const parts = predicate.parts.map(oppositeOf);
  return parts.every((part) => !!part) ? { kind: "or", parts } : undefined;
}

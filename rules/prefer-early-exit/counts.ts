/** A count of matches that the next statement only compares, with zero or with the number of elements. */

import { statementOpenedBy } from "#analysis/flow";
import {
  type CountTest,
  countTestOf,
  expressionIn,
  isUntouchedBefore,
  matchOf,
  type Predicate,
  type Search,
  stepOf,
  testsOf,
  walkOf,
} from "#analysis/loops";
import { compares, contains, isConstant, type Located, placeOf, type Reader, type Variable } from "#analysis/syntax";
import { finishSearch, printerFor, removeStatement, replace, type SearchLanguage, type SearchRewrite } from "#rewrite";

interface Count<N> {
  /** The loop as a search for an element that it counts. */
  readonly search: Search<N>;
  readonly variable: Variable<N>;
  readonly declaration: N;
  readonly test: CountTest<N>;
  /** The statement after the loop, which has the test. */
  readonly next: N;
}

/** `count > 0`, for a loop that is known to be settled by its first match. */
export function anyCounted<N extends Located>(language: SearchLanguage<N>, loop: N): SearchRewrite | undefined {
  const count = countOf(language.reader, loop);
  if (typeof count?.test.bound !== "number") return undefined;
  return withoutCount(language, count, compares(1, count.test.operator, count.test.bound));
}

const MAY_COUNT_ALL = /^[^;]{0,200}?(?:[=<>]\s*[\w$.]+\.(?:length|size)|\.(?:length|size\(\))\s*[=!<>])/;

/** `count === xs.length`, which the first element that is not counted settles. */
export function allCounted<N extends Located>(
  language: SearchLanguage<N>,
  loop: N,
): { name: string; rewrite: SearchRewrite } | undefined {
  const { reader } = language;
  const [, end] = loop.range;
  const count = MAY_COUNT_ALL.test(reader.text.slice(end, end + 300)) ? countOf(reader, loop) : undefined;
  if (typeof count?.test.bound !== "object") return undefined;
  const { search, test, variable } = count;
  const { walk, predicate } = search;
  const size = reader.expressionOf(count.test.bound);
  const isWhole = size.kind === "size" && reader.same(size.of, walk.source) && walk.skipped === 0;
  const isPure = [walk.source, ...testsOf(predicate)].every((part) => reader.effectsOf(part).length === 0);
  // `forEach` counts no hole, and `every` lets one pass.
  if (!isWhole || !isPure || walk.form === "callback" || test.operator === ">" || test.operator === "<=")
    return undefined;
  const missed = oppositeOf(predicate);
  const asksForMiss = test.operator === "!=" || test.operator === "<";
  const rewrite = missed && withoutCount(language, { ...count, search: { ...search, predicate: missed } }, asksForMiss);
  return rewrite && { name: variable.name, rewrite };
}

function oppositeOf<N>(predicate: Predicate<N>): Predicate<N> | undefined {
  if (predicate.kind === "test") return { ...predicate, holds: !predicate.holds };
  if (predicate.kind !== "and" || predicate.parts.length === 0) return undefined;
  const parts = predicate.parts.map(oppositeOf);
  return parts.every((part) => !!part) ? { kind: "or", parts } : undefined;
}

function countOf<N extends Located>(reader: Reader<N>, loop: N): Count<N> | undefined {
  const walk = walkOf(reader, loop);
  if (!walk || walk.conditions.length > 0) return undefined;
  const { predicate, locals, hit } = matchOf(reader, walk);
  const [action] = hit;
  const step = action && hit.length === 1 ? stepOf(reader, expressionIn(reader, action)) : undefined;
  if (!action || step?.by !== 1) return undefined;

  const { variable } = step;
  const { statement: declaration, initializer, writes, reads } = variable;
  const view = declaration && reader.statementOf(declaration);
  if (!declaration || view?.kind !== "declare" || view.variables.length > 1) return undefined;
  if (!isConstant(reader, initializer, 0) || writes.length > 1 || !isUntouchedBefore(reader, variable, loop))
    return undefined;

  const [read, ...otherReads] = reads.filter((use) => !contains(action, use));
  const test = read && otherReads.length === 0 ? countTestOf(reader, read) : undefined;
  const place = placeOf(reader, loop);
  const next = place?.siblings[place.index + 1];
  if (!test || !next || statementOpenedBy(reader, test.node) !== next) return undefined;
  const sink = { kind: "variable", variable, isUntouched: true } as const;
  const search = { walk, predicate, locals, stops: false, statement: loop, action, found: true, sink };
  return { search, variable, declaration, test, next };
}

/** Asks in the place of the test whether the search has a match, or with `wanted` false, that it has none. */
function withoutCount<N extends Located>(
  language: SearchLanguage<N>,
  { search, declaration, test, next }: Count<N>,
  wanted: boolean,
): SearchRewrite | undefined {
  const printer = printerFor(language, search);
  const call = printer && language.test(printer, search, wanted);
  if (!call) return undefined;
  const { text } = language.reader;
  const isAdjacent = text.slice(declaration.range[1], search.statement.range[0]).trim() === "";
  const removed = { range: [(isAdjacent ? declaration : search.statement).range[0], next.range[0]] } as const;
  return finishSearch(language.reader, search, call, [
    ...(isAdjacent ? [] : [removeStatement(text, declaration)]),
    replace(removed, ""),
    replace(test.node, printer.fit(test.node, call.code)),
  ]);
}

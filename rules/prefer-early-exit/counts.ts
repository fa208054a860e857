/** A count of matches that the next statement only compares, with zero or with the number of elements. */

import { statementOpenedBy } from "#analysis/flow";
import {
  type CountTest,
  countTestOf,
  expressionIn,
  isUntouchedBefore,
  matchOf,
  type Search,
  stepOf,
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

export function countOf<N extends Located>(reader: Reader<N>, loop: N): Count<N> | undefined {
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
export function withoutCount<N extends Located>(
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
    language.steps.put(test.node, call.code),
  ]);
}

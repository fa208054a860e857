/** Signs that the code has seen to a list's emptiness, in ways that prove nothing. */

import { type Fact, isLogging, mayFail } from "#analysis/flow";
import {
  ancestorsOf,
  callGiven,
  contains,
  type Located,
  lyingIn,
  numberOf,
  originOf,
  placeOf,
  precedes,
  type Reader,
  rootOf,
  subtreeOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { formsOf } from "./list-forms.ts";

export function isCheckedSomehow<N extends Located>(
  reader: Reader<N>,
  list: N,
  at: N,
  facts: readonly Fact<N>[],
): boolean {
  return (
    facts.some(({ test }) => !isPlainTest(reader, test, list) && mentions(reader, test, list)) ||
    [...ancestorsOf(reader, at)].some((outer) => runsOnlyWithElement(reader, outer, list, at)) ||
    earlierUsesOf(reader, list, at).some(
      ({ statement, block }) => contains(block, at) && checks(reader, statement, list),
    )
  );
}

/** A `switch` on the list, a loop over it, or a callback that is given its elements. */
function runsOnlyWithElement<N extends Located>(reader: Reader<N>, outer: N, list: N, at: N): boolean {
  const statement = reader.statementOf(outer);
  if (statement.kind === "switch") return mentions(reader, originOf(reader, statement.subject), list);
  if (statement.kind === "for-each") return contains(statement.body, at) && reader.same(statement.source, list);
  const step = outer === reader.functionOf(at) ? callGiven(reader, outer) : undefined;
  const source = reader.library.is(step, "calls-each") ? step?.receiver : undefined;
  return !!source && [...formsOf(reader, source)].some((form) => reader.same(form, list));
}

function checks<N extends Located>(reader: Reader<N>, node: N, list: N): boolean {
  const statement = reader.statementOf(node);
  if (statement.kind === "switch") return mentions(reader, statement.subject, list);
  if (statement.kind === "if") {
    const { test, then } = statement;
    return !isNullTest(reader, test, list) && mentions(reader, test, list) && repairs(reader, then, list);
  }
  const text = statement.kind === "expression" ? reader.textOf(statement.expression) : "";
  return says(text.replace(/^[A-Z]\w*\./, ""), "checks-argument") && !/NonNull|NotNull/.test(text);
}

function mentions<N extends Located>(reader: Reader<N>, node: N, list: N): boolean {
  for (const part of subtreeOf(reader, node)) if (width(part) === width(list) && reader.same(part, list)) return true;
  return false;
}

/** Whether a branch may fill the list, or fail. One that only logs does neither. */
function repairs<N extends Located>(reader: Reader<N>, branch: N, list: N): boolean {
  const root = rootOf(reader, list);
  const isWithinReach = root?.kind !== "local" && root?.kind !== "parameter";
  return [...subtreeOf(reader, branch)].some((node) => {
    const expression = reader.expressionOf(node);
    if (expression.kind === "assign") return rootOf(reader, expression.target) === root;
    const call = reader.callOf(node);
    if (!call || isLogging(reader, call)) return false;
    const isHandedList = [call.receiver, ...call.args].some((part) => part && reader.same(part, list));
    return isHandedList || isWithinReach || mayFail(reader, call);
  });
}

function width({ range }: Located): number {
  return range[1] - range[0];
}

/** A test that is understood, and leaves the empty list possible: for null, or of the size against a number. */
function isPlainTest<N extends Located>(reader: Reader<N>, test: N, list: N): boolean {
  const expression = reader.expressionOf(test);
  const isOfSize = expression.kind === "is-empty" || expression.kind === "size" || expression.kind === "element-guard";
  if (isOfSize || isNullTest(reader, test, list) || reader.callOf(test)?.name === "isArray") return true;
  if (expression.kind !== "compare") return false;
  const sides = [expression.left, expression.right];
  return (
    sides.some((side) => reader.expressionOf(side).kind === "size") &&
    sides.some((side) => numberOf(reader, side) !== undefined)
  );
}

function isNullTest<N extends Located>(reader: Reader<N>, test: N, list: N): boolean {
  const expression = reader.expressionOf(test);
  if (expression.kind === "not") return isNullTest(reader, expression.operand, list);
  return (
    reader.same(test, list) ||
    (expression.kind === "compare" && [expression.left, expression.right].some((side) => reader.same(side, list)))
  );
}

const MOST_EARLIER_USES = 50;

/** The statements of the function that read the list before the place. */
export function earlierUsesOf<N extends Located>(reader: Reader<N>, list: N, at: N): { statement: N; block: N }[] {
  const start = reader.functionOf(at)?.range[0] ?? 0;
  const reads = lyingIn(rootOf(reader, list)?.reads ?? [], { range: [start, at.range[0]] });
  return reads.slice(-MOST_EARLIER_USES).flatMap((read) => {
    const place = placeOf(reader, read);
    return place && precedes(place.statement, at) ? [place] : [];
  });
}

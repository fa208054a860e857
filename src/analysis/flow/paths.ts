/** Whether one run of a function can pass two places, or one place twice. Where that is in doubt, the answer is no. */

import {
  ancestorsOf,
  contains,
  type Located,
  lyingIn,
  precedes,
  type Reader,
  subtreeOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { alwaysLeaves, type Fact, factsAt } from "./facts.ts";

interface Jump<N> {
  readonly kind: "return" | "throw" | "break" | "continue";
  readonly target?: N | undefined;
}

/** Whether the second node can run after the first, with no way round a loop between them. */
export function runsAfter<N extends Located>(reader: Reader<N>, first: N, second: N): boolean {
  if (!precedes(first, second) || reader.functionOf(first) !== reader.functionOf(second)) return false;
  const branch = leaveUntil(reader, first, second);
  const fork = branch && reader.parentOf(branch);
  return !!fork && !areAlternatives(reader, fork, branch, second) && !mayExcludeEachOther(reader, first, second, fork);
}

/** Whether the node can run again in a later round of a loop, or in a later call of a callback, around it. */
export function runsAgain<N extends Located>(reader: Reader<N>, node: N, loop: N): boolean {
  const body = reader.childrenOf(loop).find((child) => contains(child, node));
  if (!body || (reader.isLoop(loop) && !reachesNextRound(reader, node, loop))) return false;
  const isInCase = [...ancestorsOf(reader, node)].some((outer) => contains(body, outer) && isCase(reader, outer));
  return !isInCase && !conditionsWithin(reader, node, body).some((fact) => mayHoldOnce(reader, fact, loop));
}

/** The tests inside a place that decide whether a node runs. */
export function conditionsWithin<N extends Located>(reader: Reader<N>, node: N, place: Located): Fact<N>[] {
  return factsAt(reader, node).filter(({ test }) => contains(place, test));
}

/** Follows the flow out of a node, to the last node around it that does not hold the goal. */
function leaveUntil<N extends Located>(reader: Reader<N>, start: N, goal: N): N | undefined {
  for (let node: N | undefined = start; node;) {
    const jump: Jump<N> | undefined = closingJumpOf(reader, node, start);
    if (jump) {
      node = jump.target && !contains(jump.target, goal) ? jump.target : undefined;
      continue;
    }
    const parent = reader.parentOf(node);
    if (!parent || contains(parent, goal)) return node;
    node = parent;
  }
  return undefined;
}

function reachesNextRound<N extends Located>(reader: Reader<N>, start: N, loop: N): boolean {
  for (let node: N | undefined = start; node;) {
    if (node === loop) return true;
    const jump: Jump<N> | undefined = closingJumpOf(reader, node, start);
    if (jump?.target === loop) return jump.kind === "continue";
    if (jump && !(jump.target && contains(loop, jump.target))) return false;
    node = jump?.target ?? reader.parentOf(node);
  }
  return false;
}

/** The jump that is sure to end a statement around the start. One that leaves the function has no target. */
function closingJumpOf<N extends Located>(reader: Reader<N>, node: N, start: N): Jump<N> | undefined {
  const statement = reader.statementOf(node);
  if (statement.kind === "return" || statement.kind === "throw") return { kind: statement.kind };
  if (statement.kind === "if") {
    return contains(statement.test, start) && alwaysLeaves(reader, node) ? { kind: "return" } : undefined;
  }
  const last = statement.kind === "block" && alwaysLeaves(reader, node) ? statement.body.at(-1) : undefined;
  if (!last) return undefined;
  const jump = reader.statementOf(last);
  return jump.kind === "break" || jump.kind === "continue" ? jump : { kind: "return" };
}

function areAlternatives<N extends Located>(reader: Reader<N>, fork: N, branch: N, goal: N): boolean {
  const other = reader.childrenOf(fork).find((child) => contains(child, goal));
  if (isCase(reader, branch)) return !fallsInto(reader, fork, branch, goal);
  if (other && startsWithWord(reader, other, /^catch\b/)) return true;
  const statement = reader.statementOf(fork);
  const split = statement.kind === "if" ? statement : reader.expressionOf(fork);
  return "then" in split && !contains(split.test, branch);
}

/** Whether one case runs on into the case that holds the goal. Java has a node between a `switch` and its cases. */
function fallsInto<N extends Located>(reader: Reader<N>, fork: N, branch: N, goal: N): boolean {
  const views = [fork, reader.parentOf(fork) ?? fork].map((node) => reader.statementOf(node));
  const cases = views.find((view) => view.kind === "switch")?.cases ?? [];
  const from = cases.findIndex(({ body }) => body.some((statement) => contains(branch, statement)));
  const to = cases.findIndex(({ body }) => body.some((statement) => contains(statement, goal)));
  return from >= 0 && to > from && cases.slice(from, to).every(({ fallsThrough }) => fallsThrough);
}

/** `if (a) first; if (!a) second;`, or a flag that is set between the two. */
function mayExcludeEachOther<N extends Located>(reader: Reader<N>, first: N, second: N, fork: N): boolean {
  const [before, after] = [conditionsWithin(reader, first, fork), conditionsWithin(reader, second, fork)];
  const isIn = (facts: readonly Fact<N>[], { test, holds }: Fact<N>): boolean =>
    facts.some((other) => other.holds === holds && reader.same(other.test, test));
  const ownTests = before.filter((fact) => !isIn(after, fact)).map(({ test }) => test);
  if (ownTests.length === 0) return false;
  const tested = new Set(ownTests.flatMap((test) => variablesIn(reader, test)));
  const isLinked = (variable: Variable<N>): boolean =>
    tested.has(variable) || lyingIn(variable.writes, fork).some((write) => precedes(write, second));
  return after.some(
    (fact) =>
      !isIn(before, fact) &&
      (ownTests.some((test) => reader.same(test, fact.test)) || variablesIn(reader, fact.test).some(isLinked)),
  );
}

/** `i == 0`, `key.equals(wanted)`, or a test of something that the loop assigns, such as `isFirst`. */
function mayHoldOnce<N extends Located>(reader: Reader<N>, { test, holds }: Fact<N>, loop: N): boolean {
  const expression = reader.expressionOf(test);
  if (expression.kind === "compare" && expression.operator === (holds ? "==" : "!=")) return true;
  if (expression.kind === "is-empty" && holds) return true;
  return variablesIn(reader, test).some(({ writes }) => lyingIn(writes, loop).length > 0);
}

function variablesIn<N extends Located>(reader: Reader<N>, node: N): Variable<N>[] {
  return [...subtreeOf(reader, node)].flatMap((part) => variableOf(reader, part) ?? []);
}

function isCase<N extends Located>(reader: Reader<N>, node: N): boolean {
  return startsWithWord(reader, node, /^(?:case|default)\b/);
}

/** The views have no form for `try` or for a `switch` that gives a value, but both languages spell them alike. */
function startsWithWord<N extends Located>(reader: Reader<N>, { range: [start] }: N, word: RegExp): boolean {
  return word.test(reader.text.slice(start, start + "default ".length));
}

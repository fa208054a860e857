/** A flag that tells of one element, but is declared outside the loop and never set back. */

import { conditionsWithin, type Fact } from "#analysis/flow";
import {
  ancestorsOf,
  compares,
  type Constant,
  contains,
  type Located,
  lyingIn,
  precedes,
  type Reader,
  userOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { type Assignment, assignmentsIn, dependsOnPass, jumpsOutOf, type Iteration, iterationOf } from "./iteration.ts";

export interface StaleFlag<N> {
  readonly variable: Variable<N>;
  readonly pass: Iteration<N>;
  /** The value that it has before the loop, unless it was given none. */
  readonly start: N | undefined;
  /** The first read that takes it for the answer about this element. */
  readonly use: N;
}

const MAY_SET_FLAG = /[\w$]\s*=\s*(?:true|false|1)\b(?!\.)|[|&]=|=\s*\w+\s*[|&]|(?:found|match|exist)\w*\s*=[^=]/i;
const BLANK_VALUES: readonly Constant[] = [true, false, null, undefined, 0, -1];

export function staleFlagsOf<N extends Located>(reader: Reader<N>, loop: N): StaleFlag<N>[] {
  const pass = MAY_SET_FLAG.test(reader.textOf(loop)) ? iterationOf(reader, loop) : undefined;
  if (!pass) return [];
  const assignments = assignmentsIn(reader, pass);
  return [...new Set(assignments.map(({ variable }) => variable))].flatMap((variable) => {
    const sites = assignments.filter((site) => site.variable === variable);
    return staleFlagOf(reader, pass, variable, sites) ?? [];
  });
}

/** Whether a loop sets such a flag. To tidy that loop would make the defect look meant. */
export function setsStaleFlag<N extends Located>(reader: Reader<N>, loop: N): boolean {
  return [loop, ...ancestorsOf(reader, loop)].some(
    (outer) =>
      iterationOf(reader, outer) &&
      staleFlagsOf(reader, outer).some(({ variable }) => lyingIn(variable.writes, loop).length > 0),
  );
}

function staleFlagOf<N extends Located>(
  reader: Reader<N>,
  pass: Iteration<N>,
  variable: Variable<N>,
  sites: readonly Assignment<N>[],
): StaleFlag<N> | undefined {
  const { reads, writes, declarator, name } = variable;
  const { loop, body } = pass;
  if (lyingIn(reads, body).length < reads.length || lyingIn(writes, loop).length > sites.length) return undefined;
  if (writes.some((write) => reader.functionOf(write) !== reader.functionOf(loop) && !contains(loop, write)))
    return undefined;
  if (reader.functionOf(declarator) !== reader.functionOf(loop)) return undefined;
  const start = startOf(reader, variable, loop);
  const blank = start ? reader.expressionOf(start) : ({ kind: "constant", value: undefined } as const);
  if (blank.kind !== "constant" || !BLANK_VALUES.includes(blank.value)) return undefined;
  if (!sites.every((site) => onlySets(reader, site, blank.value))) return undefined;

  const searches = sites.flatMap(({ node }) => innerPassAround(reader, pass, node) ?? []);
  const setters = [...searches.map((search) => search.loop), ...sites.map(({ node }) => node)];
  const uses = reads.filter((read) => !setters.some((setter) => contains(setter, read)));
  const [use] = uses;
  if (!use || !setters.every((setter) => precedes(setter, use))) return undefined;
  if (uses.every((read) => innerPassAround(reader, pass, read))) return undefined;

  const isUnset = (fact: Fact<N>): boolean => outcomeWith(reader, fact.test, variable, blank.value) === fact.holds;
  if (mayLeaveOnceSet(reader, pass, variable, sites, isUnset)) return undefined;
  const causes = sites.flatMap(({ node, value }) => [
    value,
    ...conditionsWithin(reader, node, body).map(({ test }) => test),
  ]);
  const heads = searches.flatMap((search) => headPartsOf(reader, search));
  if (![...causes, ...heads].some((cause) => dependsOnPass(reader, pass, cause))) return undefined;

  const hints: Located[] = [
    ...lyingIn(reader.comments, linesUpTo(reader.text, declarator)),
    ...searches.map((search): Located => ({ range: [search.loop.range[0], search.body.range[0]] })),
  ];
  if ([name, ...hints.map((hint) => reader.textOf(hint))].some((text) => says(text, "latch"))) return undefined;
  // Without a name that says so, a flag that stays set may be meant: "from the first match on".
  const isLookup = searches.length > 0 && !heads.some((head) => dependsOnPass(reader, pass, head));
  // `if (hasOptional && parameter.isRequired)` checks an element against those before it.
  if (!isLookup && reader.expressionOf(userOf(reader, use) ?? use).kind === "and") return undefined;
  const isOfElement =
    searches.length === 0
      ? says(name, "repeat")
      : says(name, "verdict") ||
        says(name, "match") ||
        (says(name, "property") && !says(name, "trail") && !says(name, "state")) ||
        (isLookup && uses.every((read) => actsOnlyUnset(reader, pass, read, isUnset)));
  return isOfElement ? { variable, pass, start, use } : undefined;
}

function startOf<N extends Located>(reader: Reader<N>, { writes, initializer }: Variable<N>, loop: N): N | undefined {
  const write = writes.findLast((each) => precedes(each, loop));
  const assignment = write && reader.expressionOf(userOf(reader, write) ?? write);
  return assignment?.kind === "assign" ? (assignment.value ?? write) : (write ?? initializer);
}

/** `found = true`, `found |= test`, `found = found || test`, or `match = element`. */
function onlySets<N extends Located>(
  reader: Reader<N>,
  { variable, operator, value }: Assignment<N>,
  blank: Constant,
): boolean {
  const expression = reader.expressionOf(value);
  if (operator !== "=") return operator.startsWith(blank === true ? "&" : "|") && typeof blank === "boolean";
  if (expression.kind === "constant")
    return blank === true
      ? expression.value === false
      : expression.value === true || (blank === 0 && expression.value === 1);
  if (typeof blank !== "boolean")
    return (
      says(variable.name, "match") && !/best|max|min/i.test(variable.name) && /variable|element/.test(expression.kind)
    );
  return (
    expression.kind === (blank ? "and" : "or") &&
    "left" in expression &&
    [expression.left, expression.right].some((side) => variableOf(reader, side) === variable)
  );
}

/** The outermost loop between a pass and a node of it. */
function innerPassAround<N extends Located>(
  reader: Reader<N>,
  { body }: Iteration<N>,
  node: N,
): Iteration<N> | undefined {
  const inner = [...ancestorsOf(reader, node)].findLast((outer) => contains(body, outer) && iterationOf(reader, outer));
  return inner && iterationOf(reader, inner);
}

/** What a loop walks, or counts up to. */
function headPartsOf<N extends Located>(reader: Reader<N>, { loop, body }: Iteration<N>): readonly N[] {
  const head = reader.statementOf(loop);
  return head.kind === "for-each" ? [head.source] : reader.childrenOf(loop).filter((child) => child !== body);
}

/** What a test of the flag alone gives while the flag has this value. */
function outcomeWith<N extends Located>(
  reader: Reader<N>,
  test: N,
  flag: Variable<N>,
  value: Constant,
): boolean | undefined {
  if (variableOf(reader, test) === flag) return !!value;
  const comparison = reader.expressionOf(test);
  if (comparison.kind !== "compare" || variableOf(reader, comparison.left) !== flag) return undefined;
  const other = reader.expressionOf(comparison.right);
  return other.kind === "constant"
    ? compares(Number(value), comparison.operator, Number(other.value ?? value))
    : undefined;
}

/** A loop that ends once the flag is set has no later element to be wrong about. */
function mayLeaveOnceSet<N extends Located>(
  reader: Reader<N>,
  pass: Iteration<N>,
  flag: Variable<N>,
  sites: readonly Assignment<N>[],
  isUnset: (fact: Fact<N>) => boolean,
): boolean {
  const last = flag.reads.at(-1);
  const endsProgram =
    !!last && /\b(?:exit|fail|abort|die|throw\w+)\(/.test(reader.text.slice(last.range[1], pass.body.range[1]));
  return (
    endsProgram ||
    jumpsOutOf(reader, pass).some((node) => {
      const jump = reader.statementOf(node);
      const goesOn = jump.kind === "continue" ? jump.target === pass.loop : jump.kind === "return" && !!pass.callback;
      if (goesOn || precedes(node, sites[0]!.node)) return false;
      return !conditionsWithin(reader, node, pass.body).some(isUnset);
    })
  );
}

/** `if (!flag) { … }` as the end of a pass. Had the flag been meant to stay set, the loop would simply stop. */
function actsOnlyUnset<N extends Located>(
  reader: Reader<N>,
  { body }: Iteration<N>,
  read: N,
  isUnset: (fact: Fact<N>) => boolean,
): boolean {
  const block = reader.statementOf(body);
  const last = block.kind === "block" ? block.body.at(-1) : undefined;
  const guard = last && reader.statementOf(last);
  if (guard?.kind !== "if" || guard.otherwise || !contains(guard.test, read)) return false;
  return conditionsWithin(reader, guard.then, guard.test).some(isUnset);
}

/** A declaration's line, and the one before it. */
function linesUpTo(text: string, { range: [start, end] }: Located): Located {
  return { range: [text.lastIndexOf("\n", text.lastIndexOf("\n", start) - 1), text.indexOf("\n", end)] };
}

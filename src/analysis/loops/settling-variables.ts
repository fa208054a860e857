/** Variables that a loop changes in one direction only, so that their values settle. */

import { type Fact, factsAt } from "#analysis/flow";
import {
  booleanOf,
  compares,
  type Comparison,
  contains,
  isConstant,
  type Located,
  lyingIn,
  mirrored,
  numberOf,
  precedes,
  type Reader,
  userOf,
  type Variable,
  variableOf,
} from "#analysis/syntax";
import { stepOf } from "./indices.ts";
import { isUntouchedBefore, updateOf } from "./search.ts";

export interface SettlingVariable<N> {
  readonly variable: Variable<N>;
  /** The statements that change it. */
  readonly sites: readonly N[];
  /** Whether each site settles it outright, as `found = true` does and `found ||= test` does not. */
  readonly settlesAtOnce: boolean;
  /** How to ask whether it is settled. A constant such as `status = "late"` is not asked. */
  readonly settled:
    | { kind: "flag"; value: boolean }
    /** It is set only while this does not hold, as under `match === undefined`. */
    | { kind: "guard"; fact: Fact<N> }
    | { kind: "count"; operator: ">" | ">="; bound: N | number }
    | undefined;
}

/** What only the language knows. */
export interface ValueKinds<N> {
  /** `true` or `false`, and never null. */
  isBoolean(node: N): boolean;
  /** A number that is never null. */
  isNumber(node: N): boolean;
}

/** `sites` are all the statements of the loop that write the variable. */
export function settlingVariableOf<N extends Located>(
  reader: Reader<N>,
  kinds: ValueKinds<N>,
  loop: N,
  variable: Variable<N>,
  sites: readonly N[],
): SettlingVariable<N> | undefined {
  const steps = sites.map((site) => stepOf(reader, expressionIn(reader, site)));
  if (steps.every((step) => step?.by === 1)) {
    const settled = boundOf(reader, kinds, loop, variable, sites);
    return settled && { variable, sites, settlesAtOnce: settled.operator === ">" && settled.bound === 0, settled };
  }
  const updates = sites.flatMap((site) => updateOf(reader, site) ?? []);
  const [first] = updates;
  if (!first || updates.length < sites.length) return undefined;
  const values = updates.map(({ accumulates, value }) => accumulates?.settled ?? booleanOf(reader, value));
  const [value] = values;
  if (value !== undefined && values.every((other) => other === value)) {
    const settlesAtOnce = updates.every(({ accumulates }) => !accumulates);
    const isBoolean = kinds.isBoolean(first.target);
    // `x ||= v` keeps its first truthy value, whatever its type. `x |= v` and `x = v || x` settle on booleans only.
    const isLazy = updates.every(({ accumulates }) => accumulates?.isLazy);
    const takesBooleans = updates.every(
      ({ accumulates, value: test }) => !accumulates || accumulates.isLazy || kinds.isBoolean(test),
    );
    if (
      !settlesAtOnce &&
      !isLazy &&
      !(takesBooleans && (isBoolean || booleanOf(reader, variable.initializer) !== undefined))
    )
      return undefined;
    return {
      variable,
      sites,
      settlesAtOnce,
      settled: isBoolean || !settlesAtOnce ? { kind: "flag", value } : undefined,
    };
  }
  if (updates.some(({ accumulates }) => accumulates)) return undefined;
  if (
    updates.every((update) => isNamedOrPlainConstant(reader, update.value) && reader.same(update.value, first.value))
  ) {
    return { variable, sites, settlesAtOnce: true, settled: undefined };
  }
  const fact = guardOf(reader, loop, variable, first.target);
  return (
    fact && {
      variable,
      sites,
      settlesAtOnce: false,
      settled: { kind: "guard", fact: { test: fact.test, holds: !fact.holds } },
    }
  );
}

export function expressionIn<N extends Located>(reader: Reader<N>, site: N): N {
  const statement = reader.statementOf(site);
  return statement.kind === "expression" ? statement.expression : site;
}

function isNamedOrPlainConstant<N extends Located>(reader: Reader<N>, node: N): boolean {
  if (reader.expressionOf(node).kind === "constant") return true;
  return (
    /^(?:[A-Z]\w*\.)*[A-Z][A-Z\d_]+$/.test(reader.textOf(node)) && (variableOf(reader, node)?.writes.length ?? 0) === 0
  );
}

/** A test in the loop, of the variable alone, under which the site runs. */
function guardOf<N extends Located>(reader: Reader<N>, loop: N, variable: Variable<N>, site: N): Fact<N> | undefined {
  return factsAt(reader, site).find(({ test, holds }) => {
    if (!contains(loop, test)) return false;
    const comparison = reader.expressionOf(test);
    if (comparison.kind !== "compare") return !holds && variableOf(reader, test) === variable;
    const bound = reader.expressionOf(comparison.right);
    const isUnset = bound.kind === "constant" && (typeof bound.value !== "number" || bound.value <= 0);
    return (
      variableOf(reader, comparison.left) === variable &&
      isUnset &&
      /operator|loose/.test(comparison.by) &&
      (comparison.operator === "==" || comparison.operator === "<") === holds
    );
  });
}

/** The bound past which no later use of a count can tell one value from another. */
function boundOf<N extends Located>(
  reader: Reader<N>,
  kinds: ValueKinds<N>,
  loop: N,
  count: Variable<N>,
  sites: readonly N[],
): Extract<SettlingVariable<N>["settled"], { kind: "count" }> | undefined {
  const isOnlyCounted =
    count.writes.length === sites.length &&
    isConstant(reader, count.initializer, 0) &&
    isUntouchedBefore(reader, count, loop);
  const reads = count.reads.filter((read) => !sites.some((site) => contains(site, read)));
  if (!isOnlyCounted || reads.length === 0 || !reads.every((read) => precedes(loop, read))) return undefined;
  const tests = reads.map((read) => countTestOf(reader, read));
  if (tests.some((test) => !test)) return undefined;
  const numbers = tests.flatMap((test) =>
    typeof test?.bound === "number" && Number.isInteger(test.bound) ? [{ ...test, bound: test.bound }] : [],
  );
  if (numbers.length === tests.length) {
    // The highest count that some test tells from the next one.
    const highest = Math.max(
      ...numbers.map(({ operator, bound }) =>
        compares(bound, operator, bound) === compares(bound + 1, operator, bound) ? bound - 1 : bound,
      ),
    );
    return highest >= 0 ? { kind: "count", operator: ">", bound: highest } : undefined;
  }
  const [only] = tests;
  const limit = tests.length === 1 && typeof only?.bound === "object" ? variableOf(reader, only.bound) : undefined;
  if (!only || typeof only.bound !== "object" || !limit || limit.writes.length > 0 || !kinds.isNumber(only.bound))
    return undefined;
  // The name must mean the same inside the loop.
  const mentions = reader
    .textOf(loop)
    .split(/[^\w$]+/)
    .filter((word) => word === limit.name);
  const isInReach = precedes(limit.declarator, loop) && mentions.length === lyingIn(limit.reads, loop).length;
  // A count cannot pass the number of passes.
  const head = reader.statementOf(loop);
  const limitsLoop = head.kind === "for" && !!head.test && lyingIn(limit.reads, head.test).length > 0;
  return isInReach && !limitsLoop
    ? { kind: "count", operator: only.operator === ">=" || only.operator === "<" ? ">=" : ">", bound: only.bound }
    : undefined;
}

export interface CountTest<N> {
  readonly node: N;
  readonly operator: Comparison;
  readonly bound: N | number;
}

/** The comparison that a read of a number stands in, with the number on the left. A bare test of it is `> 0`. */
export function countTestOf<N extends Located>(reader: Reader<N>, read: N): CountTest<N> | undefined {
  const node = userOf(reader, read);
  if (!node) return undefined;
  const use = reader.expressionOf(node);
  if (use.kind === "not") return { node, operator: "==", bound: 0 };
  if (isOnlyTested(reader, read)) return { node: read, operator: ">", bound: 0 };
  if (use.kind !== "compare" || !/operator|loose/.test(use.by)) return undefined;
  const [operator, other] = contains(use.left, read) ? [use.operator, use.right] : [mirrored(use.operator), use.left];
  return { node, operator, bound: numberOf(reader, other) ?? other };
}

/** Whether only the truth of a value matters where it stands: under `!`, or as the test of an `if` or a `?:`. */
export function isOnlyTested<N extends Located>(reader: Reader<N>, value: N): boolean {
  const user = userOf(reader, value);
  if (!user) return false;
  const use = [reader.statementOf(user), reader.expressionOf(user)].find(({ kind }) => kind !== "other");
  return use?.kind === "not" || ((use?.kind === "if" || use?.kind === "choice") && contains(use.test, value));
}

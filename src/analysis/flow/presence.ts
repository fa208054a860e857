/** Tests of whether a value is there. */

import { isConstant, type Located, type Reader } from "#analysis/syntax";
import type { Fact } from "./facts.ts";

export interface PresenceTest<N> {
  readonly value: N;
  /** What the test gives for a value that is there. */
  readonly whenPresent: boolean;
}

/** `x != null`, `x === undefined`, `Objects.isNull(x)`. */
export function presenceTestOf<N extends Located>(reader: Reader<N>, test: N): PresenceTest<N> | undefined {
  const expression = reader.expressionOf(test);
  if (expression.kind !== "compare") {
    const { name = "", receiver, args = [] } = reader.callOf(test) ?? {};
    const isOfObjects = /^(?:isNull|nonNull)$/.test(name) && !!receiver && /\bObjects$/.test(reader.textOf(receiver));
    return isOfObjects && args[0] ? { value: args[0], whenPresent: name === "nonNull" } : undefined;
  }
  const { operator, by, left, right } = expression;
  if ((operator !== "==" && operator !== "!=") || (by !== "operator" && by !== "loose")) return undefined;
  const value = isNullish(reader, right) ? left : isNullish(reader, left) ? right : undefined;
  return value && { value, whenPresent: operator === "!=" };
}

export function isNullish<N extends Located>(reader: Reader<N>, node: N): boolean {
  const expression = reader.expressionOf(node);
  return expression.kind === "constant" && (expression.value ?? null) === null;
}

/** The value that a fact shows to be null, undefined or falsy. */
export function absentBy<N extends Located>(reader: Reader<N>, { test, holds }: Fact<N>): N | undefined {
  const { value, whenPresent } = presenceTestOf(reader, test) ?? { value: test, whenPresent: true };
  return holds === whenPresent ? undefined : value;
}

/** The value that a fact shows to be missing: null, undefined or falsy, an empty optional, or an index of -1. */
export function missingBy<N extends Located>(reader: Reader<N>, fact: Fact<N>): N | undefined {
  const call = reader.callOf(fact.test);
  if (call?.receiver && /^is(?:Empty|Present)$/.test(call.name))
    return fact.holds === (call.name === "isEmpty") ? call.receiver : undefined;
  const test = reader.expressionOf(fact.test);
  if (test.kind !== "compare" || !isConstant(reader, test.right, -1)) return absentBy(reader, fact);
  return test.operator === (fact.holds ? "==" : "!=") ? test.left : undefined;
}

import { type Fact, factsFrom } from "#analysis/flow";
import { allOf, type Predicate, type Walk } from "#analysis/loops";
import type { Located, Reader } from "#analysis/syntax";
import { binary, type Code, not } from "./code.ts";
import type { Printer } from "./printer.ts";

/** Prints whether a nested loop has a match, or with `wanted` false, that it has none. */
export type NestedTest<N extends Located> = (
  printer: Printer<N>,
  walk: Walk<N>,
  predicate: Predicate<N>,
  wanted: boolean,
) => Code | undefined;

/** Code that is true when the predicate is `wanted`. */
export function predicateCode<N extends Located>(
  printer: Printer<N>,
  predicate: Predicate<N>,
  wanted: boolean,
  nested: NestedTest<N>,
): Code | undefined {
  if (predicate.kind === "test")
    return predicate.holds === wanted ? printer.code(predicate.test) : printer.negation(predicate.test);
  if (predicate.kind === "some") return nested(printer, predicate.walk, predicate.predicate, wanted);
  const isDistributed = wanted || isDenial(printer, predicate);
  const operator = (predicate.kind === "and") === (wanted || !isDistributed) ? "&&" : "||";
  let joined: Code | undefined;
  for (const part of predicate.parts) {
    const code = predicateCode(printer, part, wanted || !isDistributed, nested);
    if (!code) return undefined;
    joined = joined ? binary(joined, operator, code) : code;
  }
  return joined && (isDistributed ? joined : not(joined));
}

/** Whether the opposite of the predicate reads better than the predicate, as `x.ok` does than `!x.ok`. */
export function isDenial<N extends Located>(printer: Printer<N>, predicate: Predicate<N>): boolean {
  if (predicate.kind === "test") return predicate.holds === printer.isNegative(predicate.test);
  return predicate.kind === "some"
    ? isDenial(printer, predicate.predicate)
    : predicate.parts.every((part) => isDenial(printer, part));
}

/** Code that is true when every test has its outcome. */
export function conjunctionCode<N extends Located>(
  reader: Reader<N>,
  printer: Printer<N>,
  facts: readonly Fact<N>[],
): Code | undefined {
  // `a && !b` reads better than `!(!a || b)`.
  const split = facts.flatMap((fact) => (fact.holds ? [fact] : factsFrom(reader, fact.test, false)));
  const tests = split.map(({ test, holds }): Predicate<N> => ({ kind: "test", test, holds }));
  return predicateCode(printer, allOf(...tests), true, () => undefined);
}

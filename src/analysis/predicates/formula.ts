/** A predicate as logic over tests, each of which sets one subject against a constant. */

import {
  type Callback,
  type ComparedBy,
  type Comparison,
  type Constant,
  type Located,
  mirrored,
  type Reader,
} from "#analysis/syntax";
import { fingerprintOf } from "./fingerprint.ts";

/** A literal, or a member of an enum, which differs from the other members. Java's `equals` also asks for the type. */
export type Value = { literal: Constant; type?: string | undefined } | { owner: string; member: string };

/** What the numbers are that an expression can give. Only a `real` can be `NaN`. */
export type Domain = "count" | "integer" | "real";

export interface PredicateLanguage<N extends Located> {
  readonly reader: Reader<N>;
  constantOf(node: N): Value | undefined;
  domainOf(node: N): Domain;
}

export interface Test<N> {
  readonly kind: "test";
  readonly node: N;
  /** Equal for tests of the same thing. Two expressions that are compared make one subject, which is set against 0. */
  readonly subject: string;
  /** The subject, where it is one expression. */
  readonly operand: N | undefined;
  /** None for a test of truth. */
  readonly comparison: { operator: Comparison; by: ComparedBy; value: Value } | undefined;
}

interface Junction<N> {
  readonly kind: "and" | "or";
  readonly node: N;
  readonly parts: readonly Formula<N>[];
}

export type Formula<N> = Test<N> | Junction<N> | { readonly kind: "not"; readonly node: N; readonly part: Formula<N> };

/** Longer conditions are generated, and would cost quadratic time. */
const LONGEST_CONDITION = 2000;

export function formulaOf<N extends Located>(
  language: PredicateLanguage<N>,
  callback: Callback<N>,
  node: N,
): Formula<N> {
  const expression = language.reader.expressionOf(node);
  if (node.range[1] - node.range[0] > LONGEST_CONDITION) return testOf(language, callback, node);
  if (expression.kind === "not") return { kind: "not", node, part: formulaOf(language, callback, expression.operand) };
  if (expression.kind !== "and" && expression.kind !== "or") return testOf(language, callback, node);
  const parts = [expression.left, expression.right]
    .map((side) => formulaOf(language, callback, side))
    .flatMap((part) => (part.kind === expression.kind ? part.parts : [part]));
  return { kind: expression.kind, node, parts };
}

function testOf<N extends Located>(language: PredicateLanguage<N>, callback: Callback<N>, node: N): Test<N> {
  const { reader } = language;
  const nameOf = (part: N): string => fingerprintOf(reader, callback, part);
  const expression = reader.expressionOf(node);
  if (expression.kind !== "compare")
    return { kind: "test", node, subject: nameOf(node), operand: node, comparison: undefined };
  const { by, left, right } = expression;
  const readings = [
    { operand: left, operator: expression.operator, other: right },
    { operand: right, operator: mirrored(expression.operator), other: left },
  ] as const;
  for (const { operand, operator, other } of readings) {
    const value = language.constantOf(other);
    if (value) return { kind: "test", node, subject: nameOf(operand), operand, comparison: { operator, by, value } };
  }
  const { operand, operator, other } = readings[by === "operator" && nameOf(right) < nameOf(left) ? 1 : 0];
  const subject = [nameOf(operand), by, nameOf(other)].join("\n");
  return { kind: "test", node, subject, operand: undefined, comparison: { operator, by, value: { literal: 0 } } };
}

/** The formula and all within it, the inner ones first. */
export function partsOf<N>(formula: Formula<N>): Formula<N>[] {
  const inner = formula.kind === "test" ? [] : formula.kind === "not" ? [formula.part] : formula.parts;
  return [...inner.flatMap(partsOf), formula];
}

export function testsIn<N>(formula: Formula<N>): Test<N>[] {
  return partsOf(formula).filter((part) => part.kind === "test");
}

/** Statements as guarded exits and assignments, which keeps the term linear in the size of the body. */

import type { Located, Reader, Statement, Variable } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import type { Lowering } from "./lowering.ts";
import { constant, FALSE, NOTHING, operation, type Term, UNKNOWN } from "./term.ts";

export function lowerStatement<N extends Located>(lowering: Lowering<N>, node: N): void {
  if (!lowering.spend()) return lowering.leave(UNKNOWN);
  const statement = lowering.reader.statementOf(node);
  switch (statement.kind) {
    case "block":
      return lowerAll(lowering, statement.body);
    case "declare":
      return statement.variables.forEach((variable) => lowering.declare(variable, firstValueOf(lowering, variable)));
    case "return":
      return lowering.leave(statement.value ? lowering.lower(statement.value) : NOTHING);
    case "if": {
      const { then, otherwise } = statement;
      const test = lowering.lower(statement.test);
      lowering.under(test, () => lowerStatement(lowering, then));
      if (otherwise) lowering.under(operation("not", test), () => lowerStatement(lowering, otherwise));
      return;
    }
    case "switch":
      return lowerSwitch(lowering, statement);
    case "expression":
      if (lowering.reader.expressionOf(statement.expression).kind === "assign") lowering.lower(statement.expression);
      else if (!isHarmless(lowering.reader, statement.expression)) lowering.leave(UNKNOWN);
      return;
    default: {
      const asserted = lowering.dialect.assertionOf(node);
      if (!asserted) return lowering.leave(UNKNOWN);
      lowering.under(operation("not", lowering.lower(asserted)), () => lowering.leave(UNKNOWN));
    }
  }
}

function isHarmless<N extends Located>(reader: Reader<N>, expression: N): boolean {
  return says(reader.textOf(expression), "harmless") || reader.effectsOf(expression).length === 0;
}

function lowerAll<N extends Located>(lowering: Lowering<N>, statements: readonly N[]): void {
  for (const statement of statements) {
    if (lowering.hasLeft) return;
    lowerStatement(lowering, statement);
  }
}

function firstValueOf<N extends Located>(lowering: Lowering<N>, variable: Variable<N>): Term {
  if (variable.initializer) return lowering.lower(variable.initializer);
  const destructuring = lowering.dialect.destructuringOf(variable);
  if (destructuring) return lowering.follow(lowering.lower(destructuring.source), destructuring.path);
  return lowering.reader.textOf(variable.declarator).includes("=") ? UNKNOWN : constant(undefined);
}

function lowerSwitch<N extends Located>(
  lowering: Lowering<N>,
  { subject, cases }: Extract<Statement<N>, { kind: "switch" }>,
): void {
  const value = lowering.lower(subject);
  const matches = cases.map(({ values }) =>
    anyOf(values.map((label) => lowering.operate(label, "==", [], [value, lowering.lower(label)]))),
  );
  let fallsIn: Term[] = [];
  for (const [index, { values, body, fallsThrough }] of cases.entries()) {
    const isEntered = anyOf([...fallsIn, values.length > 0 ? matches[index]! : operation("not", anyOf(matches))]);
    lowering.under(isEntered, () => lowerAll(lowering, withoutLastBreak(lowering, body)));
    fallsIn = fallsThrough ? [isEntered] : [];
  }
}

function anyOf(tests: readonly Term[]): Term {
  return tests.length === 0 ? FALSE : tests.reduce((some, test) => operation("or", some, test));
}

function withoutLastBreak<N extends Located>(lowering: Lowering<N>, body: readonly N[]): readonly N[] {
  const last = body.at(-1);
  const statement = last && lowering.reader.statementOf(last);
  if (statement?.kind === "block") return [...body.slice(0, -1), ...withoutLastBreak(lowering, statement.body)];
  return statement?.kind === "break" ? body.slice(0, -1) : body;
}

/** One pass of a loop of any form: what it assigns, what it depends on, and where it leaves the loop. */

import { contains, type Located, lyingIn, type Reader, subtreeOf, type Variable, variableOf } from "#analysis/syntax";

export interface Iteration<N> {
  readonly loop: N;
  readonly body: N;
  /** The function that `forEach` is given. */
  readonly callback: N | undefined;
}

export interface Assignment<N> {
  readonly node: N;
  readonly variable: Variable<N>;
  readonly operator: string;
  readonly value: N;
}

export function iterationOf<N extends Located>(reader: Reader<N>, loop: N): Iteration<N> | undefined {
  const head = reader.statementOf(loop);
  if (head.kind === "for-each") return { loop, body: head.body, callback: head.callback };
  if (head.kind === "for" || head.kind === "while") return { loop, body: head.body, callback: undefined };
  // `for (i = 0; …)` and `for await` have no view.
  const body = reader.isLoop(loop) && reader.text.startsWith("for", loop.range[0]) && reader.childrenOf(loop).at(-1);
  return body ? { loop, body, callback: undefined } : undefined;
}

/** The statements of a pass that assign a local from outside the loop, those of its inner loops included. */
export function assignmentsIn<N extends Located>(reader: Reader<N>, { loop, body }: Iteration<N>): Assignment<N>[] {
  const assignments: Assignment<N>[] = [];
  const pending = [body];
  for (const next of pending) {
    const statement = reader.statementOf(next);
    const inner = iterationOf(reader, next);
    if (inner) pending.push(inner.body);
    else if (statement.kind === "block") for (const part of statement.body) pending.push(part);
    else if (statement.kind === "labelled") pending.push(statement.body);
    else if (statement.kind === "if")
      pending.push(statement.then, ...(statement.otherwise ? [statement.otherwise] : []));
    else if (
      statement.kind === "other" &&
      /^(?:try|catch|finally)\b/.test(reader.text.slice(next.range[0], next.range[0] + 8))
    )
      pending.push(...reader.childrenOf(next));
    else if (statement.kind === "expression" || statement.kind === "other") {
      const node = statement.kind === "expression" ? statement.expression : next;
      // To tell what a call is takes the type of its receiver.
      const expression = reader.callOf(node) ? undefined : reader.expressionOf(node);
      if (expression?.kind !== "assign" || !expression.value) continue;
      const { target, operator, value } = expression;
      const variable = variableOf(reader, target);
      if (variable?.kind === "local" && !contains(loop, variable.declarator))
        assignments.push({ node, variable, operator, value });
    }
  }
  return assignments.sort((a, b) => a.node.range[0] - b.node.range[0]);
}

/** Whether code reads the element or the index, itself or through the locals of the pass. */
export function dependsOnPass<N extends Located>(
  reader: Reader<N>,
  { loop, body, callback }: Iteration<N>,
  code: N,
): boolean {
  const isWhile = reader.statementOf(loop).kind === "while";
  const head = { range: [loop.range[0], body.range[0]] } as const;
  const pending = new Set([code]);
  for (const next of pending) {
    for (const part of subtreeOf(reader, next)) {
      const variable = variableOf(reader, part);
      if (!variable) continue;
      const { declarator, initializer, writes } = variable;
      if (contains(body, declarator)) {
        if (initializer && isWhile && reader.effectsOf(initializer).length > 0) return true;
        if (initializer) pending.add(initializer);
      } else if (contains(callback ?? loop, declarator) || lyingIn(writes, isWhile ? loop : head).length > 0) {
        return true;
      }
    }
  }
  return false;
}

/** The `return`, `throw`, `break` and `continue` statements that end a pass, in source order. */
export function jumpsOutOf<N extends Located>(reader: Reader<N>, { body }: Iteration<N>): N[] {
  const owner = reader.functionOf(body);
  return [...subtreeOf(reader, body, (node) => /return|throw|break|continue/.test(reader.textOf(node)))].filter(
    (node) => {
      const jump = reader.statementOf(node);
      if (jump.kind === "break" || jump.kind === "continue") return !jump.target || !contains(body, jump.target);
      return (jump.kind === "return" || jump.kind === "throw") && reader.functionOf(node) === owner;
    },
  );
}

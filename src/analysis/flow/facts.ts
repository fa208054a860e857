/** What the code around a place has already tested. */

import {
  type Call,
  contains,
  firstFrom,
  type Located,
  originOf,
  type Reader,
  type Statement,
  statementsOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";

export interface Fact<N> {
  /** Never a `!`, nor an `&&` or `||` that could be taken apart. */
  readonly test: N;
  readonly holds: boolean;
}

/** How far back in a block guards are looked for, which keeps a huge function linear. */
const FURTHEST_GUARD = 200;

/** The tests that are settled when a node runs: enclosing branches, early exits before it, and assertions. */
export function factsAt<N extends Located>(reader: Reader<N>, node: N): Fact<N>[] {
  return gatherFacts(reader, node, true);
}

/** The facts that a fix may rely on. A call that is named `fail` or `assert` may return, and narrows no type. */
export function provenAt<N extends Located>(reader: Reader<N>, node: N): Fact<N>[] {
  return gatherFacts(reader, node, false);
}

function gatherFacts<N extends Located>(reader: Reader<N>, node: N, trustsNames: boolean): Fact<N>[] {
  const facts: Fact<N>[] = [];
  const learn = (test: N, holds: boolean): void => void facts.push(...factsFrom(reader, test, holds));
  for (let inner = node, outer = reader.parentOf(node); outer; inner = outer, outer = reader.parentOf(outer)) {
    const statement = reader.statementOf(outer);
    if (statement.kind === "if" && (inner === statement.then || inner === statement.otherwise)) {
      learn(statement.test, inner === statement.then);
    } else if ((statement.kind === "while" || statement.kind === "for") && statement.test && inner === statement.body) {
      learn(statement.test, true);
    } else if (statement.kind === "block") {
      const index = firstFrom(statement.body, inner.range[0]);
      for (const earlier of statement.body.slice(Math.max(0, index - FURTHEST_GUARD), index)) {
        for (const { test, holds } of settledBy(reader, earlier, trustsNames)) learn(test, holds);
      }
    } else if (statement.kind === "other" && reader.unwrap(outer) === outer) {
      const expression = reader.expressionOf(outer);
      if ((expression.kind === "and" || expression.kind === "or") && contains(expression.right, inner)) {
        learn(expression.left, expression.kind === "and");
      } else if (expression.kind === "choice" && !contains(expression.test, inner)) {
        learn(expression.test, contains(expression.then, inner));
      }
    }
  }
  return facts;
}

/** The facts at a place, with those that a boolean constant stands for. */
export function knownAt<N extends Located>(reader: Reader<N>, node: N): Fact<N>[] {
  return factsAt(reader, node).flatMap((fact) => {
    const origin = originOf(reader, fact.test);
    return origin === fact.test ? [fact] : [fact, ...factsFrom(reader, origin, fact.holds)];
  });
}

/** The simplest facts that follow from one test. */
export function factsFrom<N extends Located>(reader: Reader<N>, test: N, holds: boolean): Fact<N>[] {
  const facts: Fact<N>[] = [];
  const pending = [{ test, holds }];
  for (let fact = pending.pop(); fact; fact = pending.pop()) {
    const expression = reader.expressionOf(fact.test);
    if (expression.kind === "not") {
      pending.push({ test: expression.operand, holds: !fact.holds });
    } else if (expression.kind === (fact.holds ? "and" : "or") && "left" in expression) {
      pending.push({ test: expression.right, holds: fact.holds }, { test: expression.left, holds: fact.holds });
    } else {
      facts.push({ test: reader.unwrap(fact.test), holds: fact.holds });
    }
  }
  return facts;
}

/** What is known once a statement has run to its end. */
function* settledBy<N extends Located>(reader: Reader<N>, node: N, trustsNames: boolean): Generator<Fact<N>> {
  let statement = reader.statementOf(node);
  if (!trustsNames && statement.kind !== "if") return;
  const leaves = trustsNames ? alwaysLeaves : alwaysJumps;
  if (statement.kind === "expression") {
    const call = reader.callOf(statement.expression);
    if (call?.args[0] && says(call.name, "asserts")) yield { test: call.args[0], holds: call.name !== "assertFalse" };
  } else if (statement.kind === "other" && /^assert\b/.test(reader.text.slice(node.range[0], node.range[0] + 7))) {
    const [test] = reader.childrenOf(node);
    if (test) yield { test, holds: true };
  }
  while (statement.kind === "if") {
    const { test, then, otherwise } = statement;
    if (!leaves(reader, then)) {
      if (otherwise && leaves(reader, otherwise)) yield { test, holds: true };
      return;
    }
    yield { test, holds: false };
    if (!otherwise) return;
    statement = reader.statementOf(otherwise);
  }
}

/** Whether a statement never runs on into the next, if a call such as `exit()` does as its name says. */
export function alwaysLeaves<N extends Located>(reader: Reader<N>, node: N): boolean {
  return endsIn(reader, node, (last) =>
    last.kind === "expression" ? says(reader.callOf(last.expression)?.name, "never-returns") : isJump(last),
  );
}

/** Whether each path through a statement ends in `return`, `throw`, `break` or `continue`. */
export function alwaysJumps<N extends Located>(reader: Reader<N>, node: N): boolean {
  return endsIn(reader, node, isJump);
}

function isJump<N>({ kind }: Statement<N>): boolean {
  return kind === "return" || kind === "throw" || kind === "break" || kind === "continue";
}

function endsIn<N extends Located>(reader: Reader<N>, node: N, isEnd: (last: Statement<N>) => boolean): boolean {
  const pending = [node];
  for (const branch of pending) {
    const last = statementsOf(reader, branch).at(-1);
    if (!last) return false;
    const statement = reader.statementOf(last);
    if (statement.kind === "block") pending.push(last);
    else if (statement.kind === "if" && statement.otherwise) pending.push(statement.then, statement.otherwise);
    else if (!isEnd(statement)) return false;
  }
  return true;
}

/** Whether the name of a call, or the body of the function that it names, shows that it does not return. */
export function alwaysThrows<N extends Located>(reader: Reader<N>, { node, name }: Call<N>): boolean {
  if (says(name, "never-returns") || says(name, "raises")) return true;
  const [callee] = reader.childrenOf(node);
  const body = callee && reader.callbackOf(callee)?.body;
  return !!body && !reader.textOf(body).includes("return") && alwaysLeaves(reader, body);
}

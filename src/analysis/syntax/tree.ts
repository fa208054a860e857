/** Ways around a tree that need nothing but a `Reader`. None recurses, since generated code nests deeply. */

import type { Call, Constant, Located, Reader, Variable } from "./view.ts";

export function contains(outer: Located, inner: Located): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function precedes(earlier: Located, later: Located): boolean {
  return earlier.range[1] <= later.range[0];
}

export function span(first: Located, last: Located): Located {
  return { range: [first.range[0], last.range[1]] };
}

/** A call from its name on, without the chain before it. */
export function fromName<N extends Located>({ nameRange, node }: Call<N>, last: Located = node): Located {
  return { range: [nameRange[0], last.range[1]] };
}

export function* ancestorsOf<N extends Located>(reader: Reader<N>, node: N): Generator<N> {
  for (let outer = reader.parentOf(node); outer; outer = reader.parentOf(outer)) yield outer;
}

/** The node and all below it, in source order, without what lies under a node that `enters` refuses. */
export function* subtreeOf<N extends Located>(
  reader: Reader<N>,
  root: N,
  enters: (node: N) => boolean = () => true,
): Generator<N> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (enters(node)) for (const child of reader.childrenOf(node).toReversed()) pending.push(child);
  }
}

/** The node with the parentheses and assertions around it. */
export function withWrappers<N extends Located>(reader: Reader<N>, node: N): N {
  const core = reader.unwrap(node);
  let outer = node;
  for (let next = reader.parentOf(node); next && reader.unwrap(next) === core; next = reader.parentOf(next))
    outer = next;
  return outer;
}

/** The node that takes this one's value. */
export function userOf<N extends Located>(reader: Reader<N>, node: N): N | undefined {
  return reader.parentOf(withWrappers(reader, node));
}

export function variableOf<N extends Located>(reader: Reader<N>, node: N | undefined): Variable<N> | undefined {
  const expression = node && reader.expressionOf(node);
  return expression?.kind === "variable" ? expression.variable : undefined;
}

/** The expression, or the one that gave a variable its only value. */
export function originOf<N extends Located>(reader: Reader<N>, node: N): N {
  const seen = new Set<Variable<N>>();
  for (let origin = reader.unwrap(node); ;) {
    const variable = variableOf(reader, origin);
    if (!variable?.initializer || variable.writes.length > 0 || seen.has(variable)) return origin;
    seen.add(variable);
    origin = reader.unwrap(variable.initializer);
  }
}

export function isConstant<N extends Located>(reader: Reader<N>, node: N | undefined, value: Constant): boolean {
  const expression = node && reader.expressionOf(node);
  return expression?.kind === "constant" && expression.value === value;
}

export function numberOf<N extends Located>(reader: Reader<N>, node: N | undefined): number | undefined {
  const expression = node && reader.expressionOf(node);
  return expression?.kind === "constant" && typeof expression.value === "number" ? expression.value : undefined;
}

export function booleanOf<N extends Located>(reader: Reader<N>, node: N | undefined): boolean | undefined {
  const expression = node && reader.expressionOf(node);
  return expression?.kind === "constant" && typeof expression.value === "boolean" ? expression.value : undefined;
}

/** Those of some sorted things, such as a variable's reads, that lie in a place. */
export function lyingIn<N extends Located>(uses: readonly N[], place: Located): readonly N[] {
  return uses.slice(firstFrom(uses, place.range[0]), firstFrom(uses, place.range[1]));
}

/** The index of the first of some sorted things that starts at or after an offset. */
export function firstFrom(sorted: readonly Located[], offset: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle]?.range[0] ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The statements of a block, or the one statement that stands in a block's place. */
export function statementsOf<N extends Located>(reader: Reader<N>, node: N): readonly N[] {
  const statement = reader.statementOf(node);
  return statement.kind === "block" ? statement.body : [node];
}

/** The statement around a node that stands in a block, and its place there. */
export function placeOf<N extends Located>(
  reader: Reader<N>,
  node: N,
): { statement: N; block: N; siblings: readonly N[]; index: number } | undefined {
  for (let statement = node, block = reader.parentOf(node); block; statement = block, block = reader.parentOf(block)) {
    const view = reader.statementOf(block);
    if (view.kind !== "block") continue;
    const index = firstFrom(view.body, statement.range[0]);
    if (view.body[index] === statement) return { statement, block, siblings: view.body, index };
  }
  return undefined;
}

/** The variable at the start of `a.b[i].c`. */
export function rootOf<N extends Located>(reader: Reader<N>, node: N): Variable<N> | undefined {
  let expression = reader.expressionOf(node);
  while ("of" in expression) expression = reader.expressionOf(expression.of);
  return expression.kind === "variable" ? expression.variable : undefined;
}

/** The list whose first element the expression reads: `xs[0]`, `xs.get(0)`, `xs.at(0)`, `xs.getFirst()`. */
export function listReadAtZero<N extends Located>(reader: Reader<N>, node: N): N | undefined {
  const read = reader.expressionOf(node);
  return read.kind === "element" && (read.index === "first" || isConstant(reader, read.index, 0)) ? read.of : undefined;
}

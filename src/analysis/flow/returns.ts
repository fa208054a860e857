import { type Callback, contains, type Located, type Reader, subtreeOf } from "#analysis/syntax";
import { alwaysLeaves, alwaysThrows } from "./facts.ts";

/** The `return` statements of a function itself, each with its value. A body that is an expression is its own. */
export function returnsOf<N extends Located>(
  reader: Reader<N>,
  { body, node: owner }: Pick<Callback<N>, "body" | "node">,
): { node: N; value: N | undefined }[] {
  if (reader.statementOf(body).kind !== "block") return [{ node: body, value: body }];
  return [...subtreeOf(reader, body, (node) => reader.textOf(node).includes("return"))].flatMap((node) => {
    const statement = reader.statementOf(node);
    return statement.kind === "return" && reader.functionOf(node) === owner ? [{ node, value: statement.value }] : [];
  });
}

/** Each expression that a function can give as its value: both branches of a `?:` count. */
export function outcomesOf<N extends Located>(reader: Reader<N>, callback: Callback<N>): N[] {
  const outcomes: N[] = [];
  const pending = returnsOf(reader, callback).flatMap(({ value }) => value ?? []);
  for (const value of pending) {
    const expression = reader.expressionOf(value);
    if (expression.kind === "choice") pending.push(expression.then, expression.otherwise);
    else outcomes.push(value);
  }
  return outcomes;
}

/** `() => { throw … }`, or a function whose one expression is a call that fails. */
export function onlyThrows<N extends Located>(reader: Reader<N>, callback: Callback<N>): boolean {
  const call = callback.result && reader.callOf(callback.result);
  if (call) return alwaysThrows(reader, call);
  return returnsOf(reader, callback).length === 0 && alwaysLeaves(reader, callback.body);
}

/** What to underline for a function as a whole: the argument, without the block of one that is written in place. */
export function headOfCallback<N extends Located>(
  reader: Reader<N>,
  argument: N,
  { node, body }: Callback<N>,
): Located {
  const hasBlockHere = contains(argument, node) && reader.statementOf(body).kind === "block";
  return hasBlockHere ? { range: [node.range[0], body.range[0] + 1] } : argument;
}

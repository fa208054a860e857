import { subtreeOf } from "./tree.ts";
import type { Callback, Located, Reader } from "./view.ts";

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

/** Whether a call in a guard's branch can be what stops the code, where no `return` or `throw` does. */

import { type Call, type Located, type Reader, rootOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { alwaysThrows } from "./facts.ts";

export function isLogging<N extends Located>(reader: Reader<N>, { node }: Call<N>): boolean {
  return says(reader.textOf(node), "logs");
}

/** A statement that calls a function of another file may throw. A callback or a local object is taken not to. */
export function mayFail<N extends Located>(reader: Reader<N>, call: Call<N>): boolean {
  if (alwaysThrows(reader, call)) return true;
  const parent = reader.parentOf(call.node);
  if (!parent || reader.statementOf(parent).kind !== "expression" || isLogging(reader, call)) return false;
  let start = call;
  for (let inner: Call<N> | undefined = call; inner; inner = inner.receiver && reader.callOf(inner.receiver))
    start = inner;
  const owner = start.receiver ?? reader.childrenOf(start.node)[0];
  const root = owner && rootOf(reader, owner);
  return !root || root.kind === "shared";
}

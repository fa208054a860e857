import type { Call, Callback } from "#analysis/syntax";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";

/** A sort of what may be an array, by a comparator that the file shows. */
export interface Sort {
  readonly call: Call<Node>;
  readonly receiver: Node;
  readonly argument: Node;
  readonly comparator: Callback<Node>;
  /** The call that reverses in its place: `reverse()` or `toReversed()`. */
  readonly reversal: string;
}

export function sortOf(file: ScriptFile, call: Call<Node>): Sort | undefined {
  const { receiver, args } = call;
  const [argument] = args;
  if (!receiver || !argument || args.length > 1) return undefined;
  const comparator = file.callbackOf(argument);
  const givesObject =
    !!comparator && isFunction(comparator.node) && (comparator.node.async || comparator.node.generator);
  if (!comparator || givesObject || !mayBeArray(file, receiver)) return undefined;
  return { call, receiver, argument, comparator, reversal: call.name === "sort" ? "reverse()" : "toReversed()" };
}

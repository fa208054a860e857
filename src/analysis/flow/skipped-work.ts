/** Whether a rewrite may call a function less often than the code does. */

import { callOn, contains, type Effect, type Located, type Reader, subtreeOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { mayAdd } from "./resizing.ts";

/** The function plainly changes something, so each of its calls may well be meant. */
export function isRunForEffect<N>(effects: readonly Effect<N>[]): boolean {
  return effects.some(({ kind }) => kind === "write" || kind === "mutation" || kind === "suspend");
}

/** A call that the file does not show is named for what it does, as `saveDraft` and `growIfNeeded` are. */
export function isNamedForEffect<N extends Located>(reader: Reader<N>, effects: readonly Effect<N>[]): boolean {
  return effects.some(({ kind, node }) => {
    const name = reader.callOf(node)?.name ?? /\w*$/.exec(reader.textOf(node))?.[0] ?? "";

    return kind === "call" && (says(name, "acts") || says(name, "acts-on-demand"));
  });
}

const EMPTY_COLLECTION = /^(?:\[\]|new \w*(?:List|Set|Map|Deque)(?:<.*>)?\(\))$/;

/** The function hands on a collection that starts empty and is not filled in sight, so the callee must fill it. */
export function handsOnCollector<N extends Located>(reader: Reader<N>, callback: N): boolean {
  const isCollector = (argument: N): boolean => {
    const { kind, initializer, reads = [], writes = [] } = variableOf(reader, argument) ?? {};
    if (kind !== "local" || !initializer || contains(callback, initializer) || writes.length > 0) return false;
    const isFilled = reads
      .map((read) => callOn(reader, read))
      .some((call) => mayAdd(reader, call) || says(call?.name, "sets"));
    return !isFilled && EMPTY_COLLECTION.test(reader.textOf(initializer));
  };
  return [...subtreeOf(reader, callback)].some((node) => reader.callOf(node)?.args.some(isCollector));
}

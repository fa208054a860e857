/** The comparators that a script sorts with. */

import type { Comparator } from "#analysis/comparators";
import { returnsOf } from "#analysis/flow";
import { type Callback, originOf } from "#analysis/syntax";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray } from "#script/types";
import { distinctPathsOf } from "./distinct-paths.ts";

export function comparatorsOf(file: ScriptFile): Comparator<Node>[] {
  const uses = new Map<Node, { callback: Callback<Node>; lists: Node[] }>();
  for (const { receiver, args } of file.calls("sort", "toSorted")) {
    const callbacks = args.length === 1 ? callbacksOf(file, args[0]!).filter(isPlain) : [];
    if (!receiver || callbacks.length === 0 || !mayBeArray(file, receiver)) continue;
    for (const callback of callbacks) {
      if (!uses.has(callback.node)) uses.set(callback.node, { callback, lists: [] });
      uses.get(callback.node)?.lists.push(receiver);
    }
  }
  return [...uses.values()].map(({ callback, lists }) => ({
    callback,
    isMethod: false,
    mayServeLookups: false,
    bearsMissingTie: true,
    meetsOneKind: false,
    get distinct() {
      const [first = [], ...others] = lists.map((list) => distinctPathsOf(file, list));
      return first.filter((path) => others.every((paths) => paths.some((other) => other.join() === path.join())));
    },
  }));
}

/** The function itself, either one of a choice, the one that is bound, or those that a factory of the file returns. */
function callbacksOf(file: ScriptFile, node: Node, depth = 0): Callback<Node>[] {
  const callback = file.callbackOf(node);
  if (callback || depth > 2) return callback ? [callback] : [];
  const origin = originOf(file, node);
  const within = (part: Node | undefined): Callback<Node>[] => (part ? callbacksOf(file, part, depth + 1) : []);
  if (origin.type === "ConditionalExpression") return [origin.consequent, origin.alternate].flatMap(within);
  if (origin.type === "LogicalExpression") return [origin.left, origin.right].flatMap(within);
  if (origin.type !== "CallExpression") return [];
  const call = file.callOf(origin);
  if (call?.name === "bind") return call.args.length === 1 ? within(call.receiver) : [];
  const factory = file.callbackOf(origin.callee);
  return factory ? returnsOf(file, factory).flatMap(({ value }) => within(value)) : [];
}

function isPlain({ node, parameters }: Callback<Node>): boolean {
  const takesRest = parameters.some((parameter) => parameter.node.type === "RestElement");
  return isFunction(node) && !node.async && !node.generator && !takesRest;
}

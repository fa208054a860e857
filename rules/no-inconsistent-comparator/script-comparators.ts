/** The comparators that a script sorts with, and what their lists are known to hold only once. */

import type { Comparator } from "../../src/analysis/comparators/dialect.ts";
import { returnsOf } from "../../src/analysis/returns.ts";
import { originOf } from "../../src/analysis/tree.ts";
import type { Callback } from "../../src/analysis/view.ts";
import { isStaticCall } from "../../src/script/calls.ts";
import type { ScriptFile } from "../../src/script/file.ts";
import { isFunction, keyOf, type Node } from "../../src/script/node.ts";
import { mayBeArray } from "../../src/script/receivers.ts";
import { typeOf } from "../../src/script/types/type-of.ts";

type Path = readonly (string | number)[];

const KEEPS_ELEMENTS = /^(?:filter|slice|sort|toSorted|reverse|toReversed|toArray)$/;
const MOST_HOPS = 12;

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

/** Equal primitives cannot be told apart, and neither can an object from itself. Two dates for one moment can. */
function distinctPathsOf(file: ScriptFile, list: Node): Path[] {
  const element = typeOf(file, list).element();
  const isDate = element.kind === "object" && element.member("getTime").kind === "object";
  return [...(isDate ? [] : [[]]), ...uniquePathsOf(file, list, MOST_HOPS)];
}

/** The parts that differ by construction from one element of a list to the next. */
function uniquePathsOf(file: ScriptFile, list: Node, hops: number): Path[] {
  if (hops === 0) return [];
  const origin = originOf(file, list);
  const inner = (node: Node | undefined): Path[] => (node ? uniquePathsOf(file, node, hops - 1) : []);
  const { kind } = typeOf(file, origin);
  if (kind === "map" || kind === "set") return kind === "map" ? [[0]] : [[]];
  if (origin.type === "ArrayExpression") {
    const [only] = origin.elements;
    return origin.elements.length === 1 && only?.type === "SpreadElement" ? inner(only.argument) : [];
  }
  const call = file.callOf(origin);
  if (!call) return [];
  if (call.name === "entries" || call.name === "toPairs") return [[0]];
  if (call.name === "keys" || call.name === "getOwnPropertyNames") return [[]];
  if (KEEPS_ELEMENTS.test(call.name)) return inner(call.receiver);
  const isFrom = isStaticCall(file, call, "Array", "from");
  const [source, mapper] = isFrom ? call.args : call.name === "map" ? [call.receiver, call.args[0]] : [];
  const callback = mapper && file.callbackOf(mapper);
  return callback ? mappedPathsOf(file, callback, inner(source)) : mapper ? [] : inner(source);
}

/** Where `(key, index) => ({ key, index })` puts what is unique in its arguments. */
function mappedPathsOf(file: ScriptFile, { result, parameters }: Callback<Node>, unique: readonly Path[]): Path[] {
  const [element, index] = parameters.map(({ node }) => node);
  const holdsFirst = unique.some((path) => path.join() === "0");
  const names = [
    index,
    unique.some((path) => path.length === 0) ? element : undefined,
    holdsFirst && element?.type === "ArrayPattern" ? element.elements[0] : undefined,
  ];
  const isUnique = (value: Node | null): boolean => {
    const declarator = value && file.scopes.variableOf(file.unwrap(value))?.declarator;
    return !!declarator && names.includes(declarator);
  };
  const made = result && file.unwrap(result);
  if (made?.type === "ArrayExpression") return made.elements.flatMap((value, i) => (isUnique(value) ? [[i]] : []));
  if (made?.type !== "ObjectExpression") return [];
  return made.properties.flatMap((part) =>
    part.type === "Property" && isUnique(part.value) ? [[keyOf(part) ?? ""]] : [],
  );
}

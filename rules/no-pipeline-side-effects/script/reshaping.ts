/** Calls that change the length of an array. */

import { type Call, numberOf, variableOf } from "#analysis/syntax";
import { arrayMethods } from "#script/library";
import type { Node, ScriptFile } from "#script/syntax";
import { mutationsAmong } from "../mutations.ts";

const RESHAPING = arrayMethods.namesOf("adds", "removes");

const reshapedNames = new WeakMap<ScriptFile, ReadonlySet<string>>();

/** A quick test: somewhere the file reshapes a list of this name, or the callback is given the list. */
export function mayBeReshaped(file: ScriptFile, list: Node, callback: Node): boolean {
  const nameOf = (node: Node): string => {
    const inner = file.unwrap(node);
    return file.textOf(inner.type === "MemberExpression" ? inner.property : inner);
  };
  const names = reshapedNames.get(file) ?? new Set(file.calls(...RESHAPING).map(({ receiver }) => nameOf(receiver!)));
  reshapedNames.set(file, names);
  return names.has(nameOf(list)) || ("params" in callback && callback.params.length > 2);
}

interface Reshaping {
  readonly at: Node;
  readonly name: string;
}

/** The calls that change the length of the list, also by way of one function of the file. */
export function reshapingsIn(file: ScriptFile, body: Node, isSource: (target: Node) => boolean): Reshaping[] {
  const indirect = [...new Set(file.effectsOf(body).map(({ node }) => node))].flatMap((node) => {
    const call = node.type === "CallExpression" ? file.callOf(node) : undefined;
    const isOwn = call && (!call.receiver || call.receiver.type === "ThisExpression");
    const callee = isOwn && node.type === "CallExpression" ? file.callbackOf(node.callee) : undefined;
    if (!call || !callee) return [];
    const parameter = callee.parameters[call.args.findIndex(isSource)]?.variable;
    const isSame = (target: Node): boolean =>
      isSource(target) || (!!parameter && variableOf(file, target) === parameter);
    return directReshapingsIn(file, callee.body, isSame).flatMap(({ name }) =>
      name === "push" ? [] : [{ at: node, name }],
    );
  });
  return [...directReshapingsIn(file, body, isSource), ...indirect];
}

function directReshapingsIn(file: ScriptFile, body: Node, isSource: (target: Node) => boolean): Reshaping[] {
  return mutationsAmong(file.effectsOf(body)).flatMap(({ node, target }) => {
    const call = file.callOf(node);
    const isReshaping = call?.receiver === target && RESHAPING.includes(call.name) && !replacesInPlace(file, call);
    return isReshaping && isSource(target) ? [{ at: node, name: call.name }] : [];
  });
}

/** `xs.splice(i, 1, x)` */
function replacesInPlace(file: ScriptFile, { name, args }: Call<Node>): boolean {
  const isFixed = args.every(({ type }) => type !== "SpreadElement");
  return name === "splice" && isFixed && numberOf(file, args[1]) === args.length - 2;
}

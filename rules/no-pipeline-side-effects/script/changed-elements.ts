import { type Call, originOf, userOf } from "#analysis/syntax";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import { setAndMapMethods } from "#script/library";
import { isFunction, isStaticCall, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";
import type { MessageId } from "../messages.ts";
import {
  belongsToCaller,
  isConditional,
  isDeliberate,
  isToElement,
  type Mutation,
  mutationsAmong,
} from "../mutations.ts";

const MAY_CHANGE = /[^=!<>]=[^=>]|\+\+|--|\bdelete\b|\.(?:push|pop|shift|unshift|splice|add|set|clear|assign)\(/;

/** `users.map((user) => { user.name = …; return user; })` */
export function changedElements(
  file: ScriptFile,
  { node, receiver, args: [argument] }: Call<Node>,
): Finding<MessageId> | undefined {
  if (!receiver || !argument) return undefined;
  const callback = file.callbackOf(argument);
  if (!callback || !MAY_CHANGE.test(file.textOf(callback.body))) return undefined;
  // `Promise.all(xs.map(async …))` is the only loop that runs its rounds at once.
  if (isFunction(callback.node) && callback.node.async) return undefined;
  const source = sourceOfElements(file, receiver);
  const user = userOf(file, node);
  const isStoredBack = user?.type === "AssignmentExpression" && file.same(user.left, source);
  if (isStoredBack || !belongsToCaller(file, source)) return undefined;
  // A function with a name that changes its argument only at times is likely to be filling a cache.
  const isInline = callback.node === argument;
  const isPlain = ({ node }: Mutation<Node>): boolean => isInline || !isConditional(file, node, callback.body);
  const mutation = mutationsAmong(file.effectsOf(callback.body)).find(
    (effect) => isToElement(file, callback, effect) && isSureChange(file, effect) && isPlain(effect),
  );
  if (!mutation || !(mayBeArray(file, receiver) || typeOf(file, receiver).kind === "iterator")) return undefined;
  return {
    at: isInline ? mutation.node : argument,
    messageId: "changesElements",
    data: { method: "map", source: quote(file.textOf(source)) },
  };
}

/** Sorting in place has a rule of its own. */
function isSureChange(file: ScriptFile, mutation: Mutation<Node>): boolean {
  const name = file.callOf(mutation.node)?.name ?? "";
  const isIndirect = mutation.node.type === "CallExpression" && !!file.callbackOf(mutation.node.callee);
  if (isIndirect || file.library.is(name, "reorders")) return false;
  return !setAndMapMethods.is(name, "mutates") || isDeliberate(file, mutation);
}

/** The collection that holds the same objects, past filters and shallow copies. */
function sourceOfElements(file: ScriptFile, list: Node): Node {
  const seen = new Set<Node>();
  for (let node = list; ;) {
    const inner = sameElementsAs(file, originOf(file, node));
    if (!inner || seen.has(inner)) return node;
    seen.add(inner);
    node = inner;
  }
}

function sameElementsAs(file: ScriptFile, node: Node): Node | undefined {
  if (node.type === "ArrayExpression") {
    const [only, ...others] = node.elements;
    return only?.type === "SpreadElement" && others.length === 0 ? only.argument : undefined;
  }
  const call = file.callOf(node);
  if (!call) return undefined;
  const isCopy = isStaticCall(file, call, "Array", "from") || isStaticCall(file, call, "Object", "values");
  if (isCopy) return call.args.length === 1 ? call.args[0] : undefined;
  const passesElementsOn = file.library.is(call, "keeps-elements") || /^(?:concat|values|flat)$/.test(call.name);
  return passesElementsOn ? call.receiver : undefined;
}

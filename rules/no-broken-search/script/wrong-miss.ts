import { outcomesOf } from "#analysis/flow";
import { type Call, contains, textHas, userOf, usesOfValue } from "#analysis/syntax";
import { says, singularOf } from "#analysis/vocabulary";
import { replace } from "#rewrite";
import type { Finding } from "#rule";
import { isArraySearch } from "#script/idioms";
import { isFunction, isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";
import { truthTestOf } from "./truth.ts";

const OTHER_MISSES = /^(?:false|null|-1)$/;

/** `users.find(p) !== -1`, also with `null` or `false`, and where a function of the file passes the result on. */
export function* wrongMiss(file: ScriptFile, search: Call<Node>): Generator<Finding<MessageId>> {
  if (!textHas(file, /[!=]==\s*(?:false|null|-1)\b/) || !findsObject(file, search)) return;
  const callers = callersGetting(file, search.node);
  for (const result of [search.node, ...callers]) {
    const uses = usesOfValue(file, result);
    if (uses.some((use) => heedsMiss(file, use))) continue;
    for (const use of uses) {
      const test = userOf(file, use);
      if (test?.type !== "BinaryExpression" || !/^[!=]==$/.test(test.operator)) continue;
      const value = file.textOf(test.right);
      if (!OTHER_MISSES.test(value) || !isBuiltIn(file, search, value)) continue;
      // The function's other paths may give the value that is tested for.
      const rewrite = result === search.node && {
        label: "Compare with `undefined`.",
        edits: [replace(test.right, "undefined")],
        caveats: [],
      };
      yield { at: test, messageId: "wrongMiss", data: { method: search.name, value }, rewrites: [rewrite] };
    }
  }
}

/** Another library's `find()` may have a miss of its own, most often null. */
function isBuiltIn(file: ScriptFile, search: Call<Node>, miss: string): boolean {
  const noun = /\w*$/.exec(file.textOf(search.receiver!))![0];
  return file.isArray(search.receiver!) || (miss !== "null" && !!singularOf(noun) && isArraySearch(file, search));
}

/** A predicate that only reads properties of its element does not look for `null`, `false` or -1. */
function findsObject(file: ScriptFile, { node, receiver, args: [predicate] }: Call<Node>): boolean {
  const reads = (predicate && file.callbackOf(predicate)?.parameters[0]?.variable?.reads) ?? [];
  const isReadFrom = (read: Node): boolean => {
    const user = userOf(file, read);
    return user?.type === "MemberExpression" && contains(user.object, read) && !user.optional;
  };
  return !!receiver && !isOptionalChain(node) && reads.length > 0 && reads.every(isReadFrom);
}

/** The calls of the function that returns the value as it is. */
function callersGetting(file: ScriptFile, value: Node): Node[] {
  const owner = file.functionOf(value);
  if (!owner || !isFunction(owner) || owner.async || owner.generator) return [];
  const outcomes = outcomesOf(file, file.callbackOf(owner)!).map((outcome) => file.unwrap(outcome));
  const holder = owner.parent;
  const name = owner.id?.name ?? ("key" in holder ? file.textOf(holder.key) : file.variableInitializedBy(owner)?.name);
  if (!name || !outcomes.includes(value)) return [];
  // Null may stand for a third state, such as "not loaded". A question has only two answers.
  if (outcomes.length > 1 && !says(name, "yes-or-no")) return [];
  return file
    .nodesAt(RegExp(String.raw`(?<=${name.replaceAll(/\W/g, ".")})\(`, "g"), "CallExpression")
    .filter(({ callee }) => file.callbackOf(callee)?.node === owner);
}

/** Any other test, and `?.`, may deal with `undefined`. */
function heedsMiss(file: ScriptFile, use: Node): boolean {
  const user = userOf(file, use);
  if (user?.type === "BinaryExpression")
    return user.operator.length !== 3 || !OTHER_MISSES.test(file.textOf(user.right));
  if (user?.type === "MemberExpression") return user.optional;
  return !!truthTestOf(file, use) || user?.type === "UnaryExpression" || user?.type === "LogicalExpression";
}

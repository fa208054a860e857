import { type Call, callGiven, rootOf } from "#analysis/syntax";
import { insertAt, quote, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { Node, ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import type { MessageId } from "../messages.ts";
import { isLibraryChain, showsArray } from "./array-signs.ts";
import { assigningBack } from "./dropped-result.ts";

/** Only arrays have these, each beside one that works in place. */
const IN_PLACE = new Map([
  ["toSorted", "sort"],
  ["toReversed", "reverse"],
  ["toSpliced", "splice"],
]);

export const COPYING_METHODS = ["concat", "slice", "flat", "with", ...IN_PLACE.keys()];

/** `xs.concat(ys);` and `xs.toSorted();` */
export function droppedCopy(file: ScriptFile, call: Call<Node>): Finding<MessageId> | undefined {
  const { receiver, name: method, node } = call;
  if (!receiver || isLibraryChain(file, receiver) || node.parent?.type === "AwaitExpression") return undefined;
  const { kind } = typeOf(file, receiver);
  const seemsArray = kind === "unknown" && (IN_PLACE.has(method) || (method !== "with" && showsArray(file, receiver)));
  if ((!seemsArray && !kind.endsWith("array")) || isForgottenReturn(file, node)) return undefined;
  return {
    at: { range: call.nameRange },
    messageId: "dropped",
    data: { method, source: quote(file.textOf(receiver)) },
    rewrites: [changingInPlace(file, call, receiver) ?? assigningBack(file, call, receiver)],
    skipsTests: true,
  };
}

/** The last statement of a reducer is for no-unsafe-reduce. */
function isForgottenReturn(file: ScriptFile, { parent }: Node): boolean {
  const block = parent?.parent;
  const isLast = block?.type === "BlockStatement" && block.body.at(-1) === parent;
  return isLast && file.library.is(callGiven(file, block.parent), "folds");
}

function changingInPlace(file: ScriptFile, call: Call<Node>, list: Node): Rewrite | undefined {
  const isHeld = !!rootOf(file, list) || /^this\.[\w#$]+$/.test(file.textOf(list));
  if (!isHeld || typeOf(file, list).isReadonly) return undefined;
  const spreads = call.name === "concat" ? spreadsFor(file, call, list) : [];
  const method = call.name === "concat" ? "push" : IN_PLACE.get(call.name);
  if (!method || !spreads) return undefined;
  return {
    label: `Use \`${method}()\`.`,
    edits: [replace({ range: call.nameRange }, method), ...spreads.map(({ range }) => insertAt(range[0], "..."))],
    caveats: [suggestOnly("The array itself then changes.")],
  };
}

/** The arguments that `concat` takes apart, where the types show which those are. */
function spreadsFor(file: ScriptFile, { args }: Call<Node>, list: Node): Node[] | undefined {
  const isKnown = (arg: Node): boolean =>
    arg.type !== "SpreadElement" && !/^(?:unknown|mixed)$/.test(typeOf(file, arg).kind);
  if (!file.mayWriteEs2015 || args.length === 0 || !file.isArray(list) || !args.every(isKnown)) return undefined;
  return args.filter((arg) => file.isArray(arg));
}

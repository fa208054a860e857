import {
  booleanOf,
  type Call,
  type Callback,
  lyingIn,
  numberOf,
  originOf,
  placeOf,
  rootOf,
  subtreeOf,
  variableOf,
} from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { primary, quote, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { isFunction, isOptionalChain, type Node, type NodeOf, type ScriptFile } from "#script/syntax";
import { functionNamedBy, mayBeArray } from "#script/types";
import { replaceExpression } from "#script/write";
import type { MessageId } from "../messages.ts";
import { removesOneMatch } from "../single-removal.ts";
import { mayBeReshaped, reshapingsIn } from "./reshaping.ts";

/** Those that walk backwards are missing: removing the element at hand is safe there. */
export const WALKING_METHODS = "forEach map flatMap filter some every find findIndex reduce".split(" ");

/** `xs.forEach((x, i) => { if (test) xs.splice(i, 1); })`. A set or a map may be changed as it is walked. */
export function changedSource(file: ScriptFile, walk: Call<Node>): Finding<MessageId> | undefined {
  const { receiver, name: method, args } = walk;
  if (!receiver || !args[0] || !/^(?:Identifier|MemberExpression)$/.test(file.unwrap(receiver).type)) return undefined;
  if (!mayBeReshaped(file, receiver, args[0])) return undefined;
  const callback = file.callbackOf(args[0]);
  if (!callback || Reflect.get(callback.node, "async")) return undefined;
  if (lyingIn(rootOf(file, receiver)?.writes ?? [], callback.node).length > 0) return undefined;
  const alias = callback.parameters[method === "reduce" ? 3 : 2]?.variable;
  const isSource = (target: Node): boolean =>
    (file.same(target, receiver) && keepsThis(file, callback, walk)) || (!!alias && variableOf(file, target) === alias);
  const change = reshapingsIn(file, callback.body, isSource).find(
    ({ at }) => !stopsAfter(file, method, at) && !isAhead(file, callback, at),
  );
  if (!change || !mayBeArray(file, receiver)) return undefined;
  const isAppend = change.name === "push";
  if (isAppend && recurses(file, callback)) return undefined;
  return {
    at: change.at,
    messageId: "changesSource",
    data: {
      method,
      source: quote(file.textOf(receiver)),
      remedy: isAppend ? "a second array, or `for…of` for a work list" : "`filter()`, or walk a copy",
      outcome: isAppend ? "and what is added is never visited" : "so elements are skipped or visited twice",
    },
    rewrites: [
      callback.parameters.length < 2 && !isAppend && !isOptionalChain(walk.node) && walkingCopy(file, receiver),
    ],
    isPedantic: isAppend
      ? !says(file.textOf(receiver), "work-list")
      : removesOneMatch(file, change.at, callback.node, callback.body),
  };
}

/** `xs.splice(i + 1, 1)` takes out an element that the walk has yet to reach, and moves none past it. */
function isAhead(file: ScriptFile, { parameters }: Callback<Node>, change: Node): boolean {
  const { name, args = [] } = file.callOf(change) ?? {};
  const start = name === "splice" && args.length === 2 ? file.expressionOf(originOf(file, args[0]!)) : undefined;
  if (start?.kind !== "binary" || start.operator !== "+" || (numberOf(file, start.right) ?? 0) < 1) return false;
  const index = variableOf(file, start.left);
  return !!index && parameters.some(({ variable }) => variable === index);
}

/** What a recursive call has found is complete, and needs no visit of its own. */
function recurses(file: ScriptFile, { node }: Callback<Node>): boolean {
  const owner = file.functionOf(node);
  return [...subtreeOf(file, node)].some(
    (part) => part.type === "CallExpression" && !!owner && functionNamedBy(file, part.callee) === owner,
  );
}

function keepsThis(file: ScriptFile, { node }: Callback<Node>, { receiver, args }: Call<Node>): boolean {
  const usesThis = !!receiver && /^this\b/.test(file.textOf(receiver));
  return !usesThis || node.type === "ArrowFunctionExpression" || args[1]?.type === "ThisExpression";
}

/** `xs.some((x, i) => { if (test) { xs.splice(i, 1); return true; } })` looks at nothing after the change. */
function stopsAfter(file: ScriptFile, method: string, change: Node): boolean {
  const place = placeOf(file, change);
  const last = place?.siblings.at(-1);
  if (last?.type === "ThrowStatement") return true;
  if (!file.library.is(method, "stops-early")) return false;
  const isInResult =
    !place ||
    place.statement.type === "ReturnStatement" ||
    file.functionOf(place.statement) !== file.functionOf(change);
  if (isInResult) return method !== "every";
  // A result that is not a constant may well be the test that led here.
  const result = nextReturnOf(change);
  return !!result?.argument && booleanOf(file, result.argument) !== (method === "every");
}

/** The `return` that ends the innermost block around the node which has one. */
function nextReturnOf(node: Node): NodeOf<"ReturnStatement"> | undefined {
  for (let outer = node.parent; outer && !isFunction(outer); outer = outer.parent) {
    const last = outer.type === "BlockStatement" ? outer.body.at(-1) : undefined;
    if (last?.type === "ReturnStatement") return last;
  }
  return undefined;
}

export function walkingCopy(file: ScriptFile, list: Node): Rewrite {
  const copy = !file.mayIterate ? `${file.textOf(list)}.slice()` : `[...${file.textOf(list)}]`;
  return {
    label: "Walk a copy.",
    edits: [replaceExpression(file, list, primary(copy))],
    caveats: [suggestOnly("Each of the original elements is then visited once.")],
  };
}

/** One end of a sorted array as a `reduce()`. */

import { statementOfCall } from "#analysis/lists";
import { binary, call, choice, type Code, linesAt, member, namesOfElement, primary, write } from "#rewrite";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { codeOf, stepsOf } from "#script/write";
import { isJustShownNonEmpty } from "../guard.ts";
import type { EndOfSort, Extreme } from "./extreme.ts";
import { reducerBodyOf } from "./reducer-body.ts";

const LONGEST_CHOICE = 100;
const LONGEST_NAME = 12;

export function byFold(file: ScriptFile, target: EndOfSort): Extreme | undefined {
  const { sort, list, at } = target;
  const [singular, ...plainNames] = namesOfElement(file, list);
  const names = {
    best: file.scopes.freshName(sort.node, "best", "winner"),
    next: file.scopes.freshName(sort.node, singular.length > LONGEST_NAME ? "item" : singular, ...plainNames),
  };
  const body = isOptionalChain(sort.node) ? undefined : reducerBodyOf(file, target, names);
  if (!body) return undefined;
  const reducer = stepsOf(file).callback([names.best, names.next], write`(${body})`, sort.node);
  const folded = call(codeOf(file, list), "reduce", reducer);
  // Where the list needs a variable of its own first, the sort reads better.
  const code = isNeverEmpty(file, target)
    ? folded
    : isPath(file, list) && guarded(file, at, codeOf(file, list), folded);
  return code ? { call: "reduce()", code } : undefined;
}

/** `xs[0]` answers for one element and for none, and has the type that the sorted list's end had. */
function guarded(file: ScriptFile, at: Node, list: Code, folded: Code): Code {
  const hasSeveral = binary(member(list, "length"), ">", primary("1"));
  const only = write`${list}[0]`;
  const code = choice(hasSeveral, folded, only);
  if (code.text.length <= LONGEST_CHOICE || /[\r\n]/.test(folded.text)) return code;
  return {
    ...code,
    text: linesAt(file.text, at.range[0], [hasSeveral.text, `\t? ${folded.text}`, `\t: ${only.text}`]),
  };
}

export function isNeverEmpty(file: ScriptFile, { sort, list, at }: EndOfSort): boolean {
  if (list.type === "ArrayExpression") return list.elements.some((element) => element?.type !== "SpreadElement");
  return isJustShownNonEmpty(file, list, at, statementOfCall(file, sort.node));
}

/** `xs` or `this.a.b`, which may be read several times. */
export function isPath(file: ScriptFile, node: Node): boolean {
  return /^[\w$]+(?:!?\.#?[\w$]+)*$/.test(file.textOf(node));
}

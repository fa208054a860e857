/** One end of a sorted array as a `reduce()`. */

import { statementOpenedBy } from "#analysis/flow";
import { statementOfCall } from "#analysis/lists";
import {
  binary,
  call,
  choice,
  claimOfName,
  type Code,
  type Edit,
  linesAt,
  member,
  namesOfElement,
  Precedence,
  primary,
  within,
} from "#rewrite";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { addStatementBefore, arrow, codeOf, styleOf } from "#script/write";
import { isJustShownNonEmpty } from "../guard.ts";
import type { EndOfSort, Extreme } from "./extreme.ts";
import { type ReducerBody, reducerBodyOf } from "./reducer-body.ts";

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
  const reducer = functionOf(file, [names.best, names.next], body);
  const extreme = (code: Code, ...edits: Edit[]): Extreme => ({ call: "reduce()", code, edits, caveats: [] });
  if (isNeverEmpty(file, target)) return extreme(call(codeOf(file, list), "reduce", reducer));
  if (isPath(file, list)) return extreme(guardedFold(file, at, codeOf(file, list), reducer));

  const statement = statementOpenedBy(file, at);
  if (statement?.parent) {
    const held = file.scopes.freshName(statement.parent, "candidates", "contenders");
    const keyword = isBeforeArrows(file) ? "var" : "const";
    const value = within(Precedence.assignment, codeOf(file, list));
    const declaration = `${keyword} ${held} = ${value}`;
    const edits = [claimOfName(file, statement), addStatementBefore(file, statement, declaration)];
    return extreme(guardedFold(file, at, primary(held), reducer), ...edits);
  }
  // TypeScript would need the element's type spelled out for a seed of `undefined`.
  if (file.isTypeScript || "block" in body) return undefined;
  const isFirst = binary(primary(names.best), "===", primary("undefined"));
  const seeded = functionOf(file, [names.best, names.next], choice(isFirst, primary(names.next), body));
  return extreme(call(codeOf(file, list), "reduce", seeded, "undefined"));
}

/** `xs[0]` answers for one element and for none, and has the type that the sorted list's end had. */
function guardedFold(file: ScriptFile, at: Node, list: Code, reducer: string): Code {
  const hasSeveral = binary(member(list, "length"), ">", primary("1"));
  const [folded, only] = [call(list, "reduce", reducer), primary(`${within(Precedence.primary, list)}[0]`)];
  const code = choice(hasSeveral, folded, only);
  if (code.text.length <= LONGEST_CHOICE || /[\r\n]/.test(reducer)) return code;
  return {
    ...code,
    text: linesAt(file.text, at.range[0], [hasSeveral.text, `\t? ${folded.text}`, `\t: ${only.text}`]),
  };
}

function functionOf(file: ScriptFile, parameters: readonly string[], body: ReducerBody): string {
  const head = `(${parameters.join(", ")})`;
  if ("block" in body) return isBeforeArrows(file) ? `function ${head} ${body.block}` : `${head} => ${body.block}`;
  if (isBeforeArrows(file)) return `function ${head} { return ${body.text}${styleOf(file).semicolon} }`;
  return arrow(file, parameters, primary(`(${body.text})`)).text;
}

function isBeforeArrows(file: ScriptFile): boolean {
  return file.target < 2015 && !file.isTypeScript;
}

function isNeverEmpty(file: ScriptFile, { sort, list, at }: EndOfSort): boolean {
  if (list.type === "ArrayExpression") return list.elements.some((element) => element?.type !== "SpreadElement");
  return isJustShownNonEmpty(file, list, at, statementOfCall(file, sort.node));
}

/** `xs` or `this.a.b`, which may be read several times. */
function isPath(file: ScriptFile, node: Node): boolean {
  return /^[\w$]+(?:!?\.#?[\w$]+)*$/.test(file.textOf(node));
}

/** `acc.push(x); return acc;` for a fold that no pipeline replaces. */

import { outcomesOf } from "#analysis/flow";
import { placeOf, variableOf } from "#analysis/syntax";
import { type Code, type Edit, linesAt, madeOf, replace, type Rewrite, spansLines, textOf, write } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { unlessArray } from "#script/types";
import { codeOf, printerOf, styleOf } from "#script/write";
import { type Copy, outerConditionalOf } from "./copies.ts";
import type { Fold } from "./fold.ts";
import { inPlaceOf, inPlaceRewrite, isFreshAs, isQuery } from "./in-place.ts";

export function foldInPlace(file: ScriptFile, fold: Fold, copy: Copy): Rewrite | undefined {
  const { call, source, accumulator, type } = fold;
  const [, seed] = call.args;
  const change = seed && inPlaceOf(file, copy, { value: seed, type });
  const returned = outerConditionalOf(file, copy.node);
  const guard = guardOf(file, fold, copy, returned);
  if (!change || guard === undefined) return undefined;

  const { semicolon } = styleOf(file);
  const statements = [write`${guard}${change}${semicolon}`, write`return ${accumulator.name}${semicolon}`];
  const edit = inPlaceOfReturn(file, fold, returned, statements);
  const isOwn = isFreshAs(file, copy, seed) && isKeptInside(file, fold, copy);
  const rewrite = edit && inPlaceRewrite(accumulator.name, [edit], isOwn);
  return rewrite && { ...rewrite, caveats: [...rewrite.caveats, unlessArray(file, source)] };
}

/** `if (test) ` for `test ? copy : acc`, and the empty text for a copy that is returned whatever happens. */
function guardOf(file: ScriptFile, { accumulator }: Fold, copy: Copy, returned: Node): Code | "" | undefined {
  if (returned === copy.node) return "";
  if (returned.type !== "ConditionalExpression" || spansLines(file.text, ...returned.test.range)) return undefined;
  const { test, consequent, alternate } = returned;
  if (consequent === copy.node && variableOf(file, alternate) === accumulator)
    return write`if (${codeOf(file, test)}) `;
  const skipsFirst = alternate === copy.node && variableOf(file, consequent) === accumulator;
  return skipsFirst ? write`if (${printerOf(file).negation(test)}) ` : undefined;
}

/** Whether each step gives the accumulator or its copy, and at most asks it a question on the way. */
function isKeptInside(file: ScriptFile, { callback, accumulator }: Fold, copy: Copy): boolean {
  const outcomes = outcomesOf(file, callback);
  const isHarmless = (read: Node): boolean =>
    file.functionOf(read) === callback.node && (read === copy.read || outcomes.includes(read) || isQuery(file, read));
  return (
    accumulator.writes.length === 0 &&
    accumulator.reads.every(isHarmless) &&
    outcomes.every((outcome) => outcome === copy.node || variableOf(file, outcome) === accumulator)
  );
}

function inPlaceOfReturn(file: ScriptFile, { callback }: Fold, value: Node, statements: Code[]): Edit | undefined {
  const { parent } = value;
  if (parent?.type === "ReturnStatement" && placeOf(file, parent)?.statement === parent) {
    return replace(parent, madeOf(statements, linesAt(file.text, parent.range[0], statements.map(textOf))));
  }
  const arrow = callback.body === value && file.sourceCode.getTokenBefore(value, (token) => token.value === "=>");
  if (!arrow) return undefined;
  const block = linesAt(file.text, callback.node.range[0], [" {", ...statements.map(({ text }) => `\t${text}`), "}"]);
  return replace({ range: [arrow.range[1], callback.node.range[1]] }, madeOf(statements, block));
}

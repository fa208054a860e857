/** Without semicolons, a statement that opens with a bracket runs on from the one before, unless `;` or a block parts them. */

import { type Edit, insertAt, insertLinesAfter, insertLinesBefore, type Rewrite, startsLine } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { styleOf } from "./style.ts";

const RUNS_ON = /(?:\s|\/\/.*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/)*(?=[([`+<-]|\/(?![/*]))/y;

/** A `;` that opens a line is the end of the statement before it, and so is part of that statement's text. */
const LEADING_SEMICOLON = /(?:\r\n|\r|\n)\s*;$/;
const STRANDED_SEMICOLON = /(?:\r\n|\r|\n)\s*;(?=[\r\n]|$)/g;
const LONGEST_GAP = 200;

export function keptApart(file: ScriptFile, rewrite: Rewrite): Rewrite {
  return { ...rewrite, edits: parted(file, rewrite.edits) };
}

function parted(file: ScriptFile, edits: readonly Edit[]): Edit[] {
  return edits.flatMap((edit) => {
    const [start, end] = edit.range;
    RUNS_ON.lastIndex = end;
    const next = RUNS_ON.test(file.text) ? RUNS_ON.lastIndex : undefined;
    if (next === undefined || !startsStatement(file, next)) return [edit];
    if (edits.some((other) => other !== edit && other.range[0] <= next && next <= other.range[1])) return [edit];
    const addsLinesBefore = start === next && /[\r\n][ \t]*$/.test(edit.text);
    const isPrefix = start === next && !addsLinesBefore && !/^[\r\n]/.test(edit.text);
    if (isPrefix) return [edit];

    const leading = LEADING_SEMICOLON.exec(file.text.slice(Math.max(0, end - LONGEST_GAP), end));
    if (leading && addsLinesBefore) return [insertAt(end - 1, edit.text)];
    if (leading) {
      const lineEnd = end - leading[0].length;
      return [{ range: [Math.min(start, lineEnd), lineEnd], text: edit.text.replace(STRANDED_SEMICOLON, "") }];
    }
    const before = (file.text.slice(Math.max(0, start - LONGEST_GAP), start) + edit.text).trimEnd();
    const isParted = /(?:^|[;{:]|[\r\n]\s*\})$/.test(before);
    return isParted ? [edit] : [edit, insertAt(next, ";")];
  });
}

function startsStatement(file: ScriptFile, offset: number): boolean {
  let node = file.nodeAt(offset);
  while (node?.range[0] === offset && node.type !== "ExpressionStatement") node = node.parent ?? undefined;
  return node?.range[0] === offset && !!node.parent && file.statementOf(node.parent).kind === "block";
}

export function addStatementBefore(file: ScriptFile, statement: Node, code: string): Edit {
  return insertLinesBefore(file.text, statement, [code + styleOf(file).semicolon]);
}

export function addStatementAfter(file: ScriptFile, statement: Node, code: string): Edit {
  const next = file.sourceCode.getTokenAfter(statement);
  const sharesLine = !!next && next.loc.start.line === statement.loc.end.line;
  const opensLine = startsLine(file.text, statement.range[1] - 1) && file.text[statement.range[1] - 1] === ";";
  return insertLinesAfter(file.text, statement, [code + (sharesLine && !opensLine ? ";" : styleOf(file).semicolon)]);
}

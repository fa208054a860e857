/** Without semicolons, a statement that opens with a bracket runs on from the one before, unless `;` or a block parts them. */

import { type Edit, insertAt } from "../rewrite/edit.ts";
import type { Finding } from "../rule/definition.ts";
import type { ScriptFile } from "./file.ts";

const RUNS_ON = /(?:\s|\/\/.*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/)*(?=[([`+<-]|\/(?![/*]))/y;

/** A `;` that opens a line is the end of the statement before it, and so is part of that statement's text. */
const LEADING_SEMICOLON = /(?:\r\n|\r|\n)\s*;$/;
const STRANDED_SEMICOLON = /(?:\r\n|\r|\n)\s*;(?=[\r\n]|$)/g;
const LONGEST_GAP = 200;

export function* keptApart(file: ScriptFile, findings: Iterable<Finding<string>>): Generator<Finding<string>> {
  for (const finding of findings) {
    const rewrites = finding.rewrites?.map((rewrite) => rewrite && { ...rewrite, edits: parted(file, rewrite.edits) });
    yield { ...finding, rewrites };
  }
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
  let node = file.sourceCode.getNodeByRangeIndex(offset);
  while (node?.range[0] === offset && node.type !== "ExpressionStatement") node = node.parent ?? null;
  return node?.range[0] === offset && !!node.parent && file.statementOf(node.parent).kind === "block";
}

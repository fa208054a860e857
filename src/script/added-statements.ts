/** New statements, with the semicolon that their neighbours need in a file that writes none. */

import type { Edit } from "../rewrite/edit.ts";
import { insertLinesAfter, insertLinesBefore, startsLine } from "../rewrite/layout.ts";
import type { ScriptFile } from "./file.ts";
import type { Node } from "./node.ts";
import { styleOf } from "./style.ts";

const CONTINUES_LINE = /^[([`+/<-]/;

export function addStatementBefore(file: ScriptFile, statement: Node, code: string): Edit {
  const [start, end] = statement.range;
  if (file.text[start - 1] === ";" && startsLine(file.text, start - 1)) {
    return insertLinesBefore(file.text, { range: [start - 1, end] }, [code]);
  }
  const mayContinue = CONTINUES_LINE.test(file.text.charAt(start));
  return insertLinesBefore(file.text, statement, [code + (mayContinue ? ";" : styleOf(file).semicolon)]);
}

export function addStatementAfter(file: ScriptFile, statement: Node, code: string): Edit {
  const next = file.sourceCode.getTokenAfter(statement);
  const sharesLine = !!next && next.loc.start.line === statement.loc.end.line;
  const opensLine = startsLine(file.text, statement.range[1] - 1) && file.text[statement.range[1] - 1] === ";";
  return insertLinesAfter(file.text, statement, [code + (sharesLine && !opensLine ? ";" : styleOf(file).semicolon)]);
}

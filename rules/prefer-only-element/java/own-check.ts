/** The shortest check for a second match, where no one call makes it. */

import { statementOpenedBy } from "#analysis/flow";
import { fromName } from "#analysis/syntax";
import type { FirstMatch } from "#java/idioms";
import { importType, type JavaFile } from "#java/syntax";
import { streamKindOf, typeOf } from "#java/types";
import { freshName, printType } from "#java/write";
import { applyEdits, type Edit, insertLinesBefore, linesAt, reindent, replace } from "#rewrite";
import type { Wording } from "../first-match.ts";
import { type Remedy, toListOf } from "./one-call.ts";

export function byOwnCheck(file: JavaFile, match: FirstMatch, criterion: Wording): Remedy {
  const { terminal, taken, ownError } = match;
  const isHeldList = !file.library.is(terminal, "finds") && taken.receiver !== terminal.node;
  const edits = isHeldList
    ? checkingHeldList(file, match, criterion)
    : ownError
      ? undefined
      : checkingNewList(file, match, criterion);
  if (edits || isHeldList) return { remedy: "a list of the matches, and check its size", edits };
  return { remedy: "a `reduce()` that throws on a second match", edits: withReduce(file, match, criterion) };
}

function checkOf(list: string, [words, code]: Wording): string[] {
  const message = `"Expected one match${words}${code ? `" + ${code} + "` : ""}, found " + ${list}.size()`;
  return [`if (${list}.size() != 1) {`, `\tthrow new IllegalStateException(${message});`, "}"];
}

function checkingHeldList(file: JavaFile, { taken }: FirstMatch, criterion: Wording): Edit[] | undefined {
  const statement = statementOpenedBy(file, taken.node);
  return (
    statement && taken.receiver && [insertLinesBefore(file.text, statement, checkOf(taken.receiver.text, criterion))]
  );
}

function checkingNewList(file: JavaFile, { terminal, taken }: FirstMatch, criterion: Wording): Edit[] | undefined {
  const statement = taken.receiver === terminal.node ? statementOpenedBy(file, taken.node) : undefined;
  if (!statement || !terminal.receiver || streamKindOf(file, terminal.receiver)?.kind !== "object") return undefined;
  const holder = file.variableInitializedBy(taken.node)?.statement?.field("type");
  const element = printType(file, typeOf(file, taken.node), statement);
  const list = importType(file, "java.util.List");
  const isInferred = !element || element.edits.length > 0 || holder?.text === "var";
  if (isInferred && file.release < 10) return undefined;
  const name = freshName(file, statement, "matches");
  const { code, imports } = toListOf(file);
  const search = applyEdits(file.text, terminal.node.range, [replace(fromName(terminal), code)]);
  const value = reindent(file.text, search, terminal.node.range[0], statement.range[0]);
  const declaration = `${isInferred ? "var" : `${list.name}<${element.name}>`} ${name} = ${value};`;
  return [
    ...(isInferred ? [] : list.edits),
    ...imports,
    insertLinesBefore(file.text, statement, [declaration, ...checkOf(name, criterion)]),
    replace(taken.node, `${name}.get(0)`),
  ];
}

function withReduce(file: JavaFile, { terminal, taken }: FirstMatch, [words, code]: Wording): Edit[] {
  const names = [freshName(file, taken.node, "a", "first"), freshName(file, taken.node, "b", "second")];
  const isFind = file.library.is(terminal, "finds");
  const lines = [
    `reduce((${names.join(", ")}) -> {`,
    `\tthrow new IllegalStateException("Several matches${words}"${code ? ` + ${code}` : ""});`,
    isFind ? "})" : "}).get()",
  ];
  return [
    replace(fromName(terminal, isFind ? terminal.node : taken.node), linesAt(file.text, terminal.nameRange[0], lines)),
  ];
}

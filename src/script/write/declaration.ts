import type { Variable } from "#analysis/syntax";
import { type Code, write } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { isEvolving } from "#script/types";
import { styleOf } from "./style.ts";

export function declarationOf(
  file: ScriptFile,
  { statement, declarator, writes }: Variable<Node>,
  value: Code,
): Code | undefined {
  if (
    statement?.type !== "VariableDeclaration" ||
    declarator.type !== "VariableDeclarator" ||
    declarator.id.type !== "Identifier"
  )
    return undefined;
  const isSetAgain = writes.length > 1;
  // `let x = null` takes the type of whatever is assigned later, and would now be held to the first.
  const needsOpenType = (isSetAgain && file.isTypeScript) || file.hasImplicitAny;
  if (needsOpenType && isEvolving(declarator, declarator.init ?? undefined)) return undefined;
  const keyword = statement.kind === "let" && !isSetAgain ? "const" : statement.kind;
  return write`${keyword} ${file.textOf(declarator.id)} = ${value}${styleOf(file).semicolon}`;
}

import type { Variable } from "#analysis/syntax";
import { type Code, Precedence, write } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { annotationOf, isEvolving, typeOf } from "#script/types";
import { styleOf } from "./style.ts";

export function declarationOf(
  file: ScriptFile,
  { statement, declarator, writes, initializer }: Variable<Node>,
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
  // A `catch` can see the first value of a `var`.
  const isInTry = file.sourceCode.getAncestors(statement).some(({ type }) => type === "TryStatement");
  if (statement.kind === "var" && isInTry) return undefined;
  const first =
    initializer && file.isTypeScript && !annotationOf(declarator) ? typeOf(file, initializer, "syntax") : undefined;
  // `find(…) ?? first` has the types of both, which may be literal ones.
  const changesType = !!first && first.kind !== "never" && value.precedence === Precedence.nullish;
  const isWidened = changesType && initializer?.type === "Literal";
  if (changesType && !isWidened && isSetAgain) return undefined;
  const keyword = statement.kind === "let" && !isSetAgain ? "const" : statement.kind;
  const name = file.textOf(declarator.id).replace(/^([\w$]+)!/, "$1") + (isWidened ? `: ${first.kind}` : "");
  return write`${keyword} ${name} = ${value}${styleOf(file).semicolon}`;
}

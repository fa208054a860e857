import type { Variable } from "#analysis/syntax";
import { type Code, Precedence, write } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { annotationOf, hasType, isEvolving, typeOf } from "#script/types";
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
  const isWidened = changesType && !!initializer && isWidenedLiteral(file, initializer);
  if (changesType && !isWidened && isSetAgain) return undefined;
  const keyword = statement.kind === "let" && !isSetAgain ? "const" : statement.kind;
  const name = file.textOf(declarator.id).replace(/^([\w$]+)!/, "$1") + (isWidened ? `: ${first.kind}` : "");
  return write`${keyword} ${name} = ${value}${styleOf(file).semicolon}`;
}

/** Whether `let kind = "none"` is a `string`, and `find(…)?.kind ?? "none"` may be a union of literals. */
export function needsWidening(file: ScriptFile, variable: Variable<Node>, value: Code): boolean {
  const { declarator, initializer, writes } = variable;
  if (!file.isTypeScript || value.precedence !== Precedence.nullish || annotationOf(declarator)) return false;
  if (!initializer || !isWidenedLiteral(file, initializer)) return false;
  const { kind } = typeOf(file, initializer, "syntax");
  const isWide = ({ parent }: Node): boolean =>
    parent?.type === "AssignmentExpression" && hasType(file, parent.right, kind);
  return /^(?:string|number|bigint)$/.test(kind) && !writes.some(isWide);
}

/** `"none"`, `-1`, or a constant that is one of those and declares no type. */
function isWidenedLiteral(file: ScriptFile, node: Node): boolean {
  const constant = file.scopes.variableOf(node);
  const value = constant && !annotationOf(constant.declarator) ? constant.initializer : node;
  if (value?.type === "UnaryExpression") return value.operator === "-" && value.argument.type === "Literal";
  return value?.type === "Literal" || (value?.type === "TemplateLiteral" && value.expressions.length === 0);
}

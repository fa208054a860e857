/** The checks that a script's suggestions write. */

import { statementOpenedBy } from "#analysis/flow";
import { type Call, callGiven, contains, lyingIn, placeOf, precedes, variableOf } from "#analysis/syntax";
import {
  applyEdits,
  type Edit,
  insertAt,
  insertLinesAfter,
  insertLinesBefore,
  linesAt,
  primary,
  reindent,
  removeBetween,
  replace,
  type Rewrite,
  spansLines,
  suggestOnly,
  withDirectives,
} from "#rewrite";
import { isWritten, type Node, type ScriptFile } from "#script/syntax";
import { spareAssertionOf } from "#script/types";
import { replaceExpression, stringLiteral, styleOf } from "#script/write";
import { isHolderChecked } from "../guards.ts";
import { missingMessageOf } from "../misses.ts";

const MISSING = { match: "undefined", index: "-1" };

export function throwingIfMissing(file: ScriptFile, result: Node, use: Node, search: Call<Node>): Rewrite | undefined {
  const kind = file.library.is(search, "finds-index") ? "index" : "match";
  const message = stringLiteral(file, missingMessageOf(file, result, search.receiver));
  const failure = `\tthrow new Error(${message})${styleOf(file).semicolon}`;
  const checkOf = (name: string): string[] => [`if (${name} === ${MISSING[kind]}) {`, failure, "}"];
  const edits =
    checkAfterHolder(file, result, use, search, checkOf) ?? checkBeforeStatement(file, result, kind, search, checkOf);
  const caveats = [suggestOnly("A miss then throws here.")];
  return edits && { label: "Check the result first.", edits, caveats };
}

function checkAfterHolder(
  file: ScriptFile,
  result: Node,
  use: Node,
  search: Call<Node>,
  checkOf: (name: string) => string[],
): Edit[] | undefined {
  const holder = file.variableInitializedBy(result);
  const declaration = holder && placeOf(file, result)?.statement;
  if (!holder || !declaration || declaration !== holder.statement) return undefined;
  const isInPlace = (read: Node): boolean => file.functionOf(read) === file.functionOf(result);
  if (use !== result && isInPlace(use)) {
    const opened = statementOpenedBy(file, use);
    return (
      opened && [
        insertLinesBefore(file.text, withDirectives(file, opened), checkOf(holder.name)),
        ...withoutAssertion(file, use, search),
      ]
    );
  }
  // The check narrows neither a declared type nor, always, a read in an inner function.
  const isAnnotated = holder.declarator.type === "VariableDeclarator" && !!holder.declarator.id.typeAnnotation;
  const narrows = holder.reads.every(isInPlace) && !isAnnotated;
  return [
    ...(narrows ? withoutAssertion(file, result, search) : []),
    insertLinesAfter(file.text, declaration, checkOf(holder.name)),
  ];
}

function withoutAssertion(file: ScriptFile, value: Node, search: Call<Node>): Edit[] {
  const assertion = spareAssertionOf(file, value, search);
  return assertion ? [removeBetween(assertion.range[1] - 1, assertion.range[1])] : [];
}

function checkBeforeStatement(
  file: ScriptFile,
  result: Node,
  name: string,
  search: Call<Node>,
  checkOf: (name: string) => string[],
): Edit[] | undefined {
  const statement = file.variableInitializedBy(result) ? undefined : statementOpenedBy(file, result);
  // A chain that explains its steps is not to be torn apart.
  if (!statement || lyingIn(file.comments, statement).some((comment) => precedes(result, comment))) return undefined;
  const held = hoisted(file, result, statement, name, search);
  return [
    insertLinesBefore(file.text, withDirectives(file, statement), [held.declaration, ...checkOf(held.name)]),
    held.read,
  ];
}

function hoisted(
  file: ScriptFile,
  result: Node,
  statement: Node,
  preferred: string,
  search?: Call<Node>,
): { name: string; declaration: string; read: Edit } {
  const name = file.scopes.freshName(statement.parent ?? statement, preferred);
  const keyword = file.target < 2015 && !file.isTypeScript ? "var" : "const";
  const whole = result.parent?.type === "ChainExpression" ? result.parent : result;
  const asserted = (search && spareAssertionOf(file, whole, search)) ?? whole;
  return {
    name,
    declaration: `${keyword} ${name} = ${reindent(file.text, file.textOf(result), result.range[0], statement.range[0])}${styleOf(file).semicolon}`,
    read: replaceExpression(file, asserted, primary(name)),
  };
}

/** `if (index !== -1) { xs.splice(index, 1); }` */
export function skippingStatement(file: ScriptFile, index: Node, use: Node): Rewrite | undefined {
  const statement = statementOpenedBy(file, use);
  if (statement?.type !== "ExpressionStatement" || spansLines(file.text, ...statement.range)) return undefined;
  if (isFinishedLater(file, index, statement)) return undefined;
  const held = contains(statement, index) ? hoisted(file, index, statement, "index") : undefined;
  const lines = [
    ...(held ? [held.declaration] : []),
    `if (${held?.name ?? file.textOf(use)} !== -1) {`,
    `\t${applyEdits(file.text, statement.range, held ? [held.read] : [])}`,
    "}",
  ];
  const edits = [replace(statement, linesAt(file.text, statement.range[0], lines))];
  return {
    label: "Skip the statement if the index is -1.",
    edits,
    caveats: [suggestOnly("A miss then goes unnoticed.")],
  };
}

/** `xs[i] = xs.at(-1); xs.pop();` is one removal, and to skip half of it loses an element. */
function isFinishedLater(file: ScriptFile, index: Node, statement: Node): boolean {
  const place = placeOf(file, statement);
  const next = place?.siblings[place.index + 1];
  const change = next?.type === "ExpressionStatement" ? file.callOf(next.expression) : undefined;
  const list = file.callOf(index)?.receiver;
  const shortensList = change?.name === "pop" && !!change.receiver && !!list && file.same(change.receiver, list);
  const reads = file.variableInitializedBy(index)?.reads ?? [];
  return shortensList || reads.some((read) => precedes(statement, read) && isPosition(file, read));
}

function isPosition(file: ScriptFile, read: Node): boolean {
  return read.parent?.type === "MemberExpression" || callGiven(file, read)?.name === "splice";
}

/** One `?.` only moves the error to the next plain read of the same variable. */
function isReadAgain(file: ScriptFile, use: Node): boolean {
  const isPlainRead = (read: Node): boolean =>
    read.parent?.type === "MemberExpression" && read.parent.object === read && !read.parent.optional;
  const variable = variableOf(file, use);
  return !!variable?.reads.some((read) => read !== use && isPlainRead(read) && !isHolderChecked(file, variable, read));
}

/** In TypeScript, `?.` would change the type of the whole expression. */
export function optionalChaining(file: ScriptFile, use: Node): Rewrite | undefined {
  const access = use.parent;
  if (file.isTypeScript || file.target < 2020 || access?.type !== "MemberExpression") return undefined;
  if (isReadAgain(file, use)) return undefined;
  let end: Node = access;
  while (end.parent?.range[0] === end.range[0] && /^(?:Member|Call)Expression$/.test(end.parent.type)) end = end.parent;
  const mark = file.sourceCode.getTokenAfter(use, ({ value }) => value !== ")");
  if (!mark || isWritten(end) || /^(?:New|TaggedTemplate)Expression$/.test(end.parent?.type ?? "")) return undefined;
  const edits = [insertAt(mark.range[0], access.computed ? "?." : "?")];
  return { label: "Use `?.`.", edits, caveats: [suggestOnly("It gives `undefined` when nothing matches.")] };
}

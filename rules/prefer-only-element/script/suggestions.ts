/** The ways to take the only match in a script. */

import { statementOpenedBy } from "#analysis/flow";
import { contains } from "#analysis/syntax";
import { applyEdits, type Edit, insertLinesAfter, insertLinesBefore, primary, replace } from "#rewrite";
import type { FirstMatch } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";
import { replaceExpression, stringLiteral, styleOf, topLevelAround } from "#script/write";

/** The search as an array of all its matches. */
function allMatches(file: ScriptFile, { search }: FirstMatch): string {
  const filtered = applyEdits(file.text, search.node.range, [{ range: search.nameRange, text: "filter" }]);
  return search.receiver && typeOf(file, search.receiver).kind === "iterator" ? `${filtered}.toArray()` : filtered;
}

export function withHelper(
  file: ScriptFile,
  match: FirstMatch,
  helper: { name: string; edits: Edit[] },
): Edit[] | undefined {
  const { taken, search } = match;
  const holder = file.variableInitializedBy(search.node);
  const matches = holder && search.name === "filter" ? holder.name : allMatches(file, match);
  const value = primary(`${helper.name}(${matches})`);
  if (taken.type !== "ArrayPattern")
    return [
      ...helper.edits,
      replaceExpression(file, taken.parent?.type === "TSNonNullExpression" ? taken.parent : taken, value),
    ];
  const [name] = taken.elements;
  return name && !taken.typeAnnotation
    ? [...helper.edits, replace(taken.parent, `${file.textOf(name)} = ${value.text}`)]
    : undefined;
}

/** A check before the statement, where the search can move there; else a function of the file's own that checks. */
export function withLengthCheck(file: ScriptFile, match: FirstMatch): Edit[] | undefined {
  const { taken, search } = match;
  const { semicolon } = styleOf(file);
  const holder = search.name === "filter" ? file.variableInitializedBy(search.node) : undefined;
  const statement = statementOpenedBy(file, holder ? taken : search.node);
  if (statement && holder) return [insertLinesBefore(file.text, statement, checkOf(file, statement, holder.name))];
  if (statement) {
    const name = file.scopes.freshName(statement.parent ?? statement, "matches");
    const declaration = `${file.target < 2015 && !file.isTypeScript ? "var" : "const"} ${name} = ${allMatches(file, match)}${semicolon}`;
    const read = replaceExpression(file, search.node, primary(search.name === "filter" ? name : `${name}[0]`));
    return [insertLinesBefore(file.text, statement, [declaration, ...checkOf(file, statement, name)]), read];
  }
  const topLevel = topLevelAround(file, search.node);
  const outermost = topLevel.find((part) => contains(part, search.node));
  const existing = topLevel.find(
    (part) =>
      part.type === "FunctionDeclaration" && file.textOf(part).includes(EXPECTATION) && part.id.name === "onlyElement",
  );
  if (existing) return withHelper(file, match, { name: "onlyElement", edits: [] });
  const name = file.scopes.freshName(outermost ?? search.node, "onlyElement");
  const [head, result] = file.isTypeScript
    ? [`${name}<T>(matches: readonly T[]): T`, "matches[0] as T"]
    : [`${name}(matches)`, "matches[0]"];
  const body = [...checkOf(file, search.node, "matches"), `return ${result}${semicolon}`].map((line) => `\t${line}`);
  return (
    outermost &&
    withHelper(file, match, {
      name,
      edits: [insertLinesAfter(file.text, outermost, ["", `function ${head} {`, ...body, "}"])],
    })
  );
}

const EXPECTATION = "Expected exactly one match, found ";

function checkOf(file: ScriptFile, at: Node, matches: string): string[] {
  const error = file.scopes.lookUp("Error", at) ? "globalThis.Error" : "Error";
  const message =
    file.target < 2015
      ? `${stringLiteral(file, EXPECTATION)} + ${matches}.length`
      : `\`${EXPECTATION}\${${matches}.length}\``;
  return [`if (${matches}.length !== 1) {`, `\tthrow new ${error}(${message})${styleOf(file).semicolon}`, "}"];
}

/** The ways to take the only match in a script. */

import { statementOpenedBy } from "#analysis/flow";
import {
  applyEdits,
  type Edit,
  insertLinesAfter,
  insertLinesBefore,
  primary,
  reindent,
  replace,
  withDirectives,
} from "#rewrite";
import type { FirstMatch } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { spareAssertionOf, typeOf } from "#script/types";
import { replaceExpression, stringLiteral, styleOf } from "#script/write";
import type { Wording } from "../first-match.ts";
import type { Helper } from "./helper.ts";

/** The search as an array of all its matches. */
function allMatches(file: ScriptFile, { search }: FirstMatch): string {
  const name = file.textOf({ range: search.nameRange }).replace(search.name, "filter");
  const filtered = applyEdits(file.text, search.node.range, [{ range: search.nameRange, text: name }]);
  return search.receiver && typeOf(file, search.receiver).kind === "iterator" ? `${filtered}.toArray()` : filtered;
}

export function withHelper(file: ScriptFile, match: FirstMatch, helper: Helper): Edit[] | undefined {
  const { taken, search } = match;
  const holder = file.variableInitializedBy(search.node);
  const matches = holder && search.name === "filter" ? holder.name : allMatches(file, match);
  const value = primary(`${helper.name}(${matches})`);
  if (taken.type !== "ArrayPattern")
    return [...helper.edits, replaceExpression(file, spareAssertionOf(file, taken, search) ?? taken, value)];
  const [name] = taken.elements;
  return name && !taken.typeAnnotation
    ? [...helper.edits, replace(taken.parent, `${file.textOf(name)} = ${value.text}`)]
    : undefined;
}

/** A check of the length before the statement, where the search can move there. */
export function withLengthCheck(file: ScriptFile, match: FirstMatch, criterion: Wording): Edit[] | undefined {
  const { taken, search } = match;
  const holder = search.name === "filter" ? file.variableInitializedBy(search.node) : undefined;
  const statement = statementOpenedBy(file, holder ? taken : search.node);
  if (!statement) return undefined;
  const name = holder?.name ?? file.scopes.freshName(statement.parent ?? statement, "matches");
  const [words, code] = criterion;
  const message = textOf(file, [
    [`Expected one match${words}`, code],
    [", found ", `${name}.length`],
  ]);
  const check = throwing(file, statement, `${name}.length !== 1`, message);
  const place = withDirectives(file, statement);
  if (holder) return [insertLinesBefore(file.text, place, check)];
  const value = reindent(file.text, allMatches(file, match), search.node.range[0], statement.range[0]);
  const declaration = `${file.mayWriteEs2015 ? "const" : "var"} ${name} = ${value}${styleOf(file).semicolon}`;
  const read = replaceExpression(file, search.node, primary(search.name === "filter" ? name : `${name}[0]`));
  return [insertLinesBefore(file.text, place, [declaration, ...check]), read];
}

/** `const [user, duplicate] = users.filter(p); if (duplicate) throw …`, before the code's own test for a miss. */
export function withSecondMatch(file: ScriptFile, match: FirstMatch, [words, code]: Wording): Edit[] | undefined {
  const { search, lookups } = match;
  const { declarator, statement, name } = file.variableInitializedBy(search.node) ?? {};
  const isPlain =
    declarator?.type === "VariableDeclarator" && declarator.init === search.node && !declarator.id.typeAnnotation;
  // Only an element that has a key is sure to be truthy.
  if (
    !isPlain ||
    !statement ||
    search.name !== "find" ||
    !file.mayWriteEs2015 ||
    !lookups.some(({ path }) => path?.length)
  )
    return undefined;
  const second = file.scopes.freshName(statement.parent ?? statement, "duplicate");
  const check = throwing(file, statement, second, textOf(file, [[`Several matches${words}`, code]]));
  return [
    replace(declarator, `[${name}, ${second}] = ${allMatches(file, match)}`),
    insertLinesAfter(file.text, statement, check),
  ];
}

function throwing(file: ScriptFile, at: Node, test: string, message: string): string[] {
  const error = file.scopes.lookUp("Error", at) ? "globalThis.Error" : "Error";
  return [`if (${test}) {`, `\tthrow new ${error}(${message})${styleOf(file).semicolon}`, "}"];
}

function textOf(file: ScriptFile, parts: readonly Wording[]): string {
  if (file.mayWriteEs2015 && parts.some(([, code]) => code))
    return `\`${parts.map(([words, code]) => (code ? `${words}\${${code}}` : words)).join("")}\``;
  return parts.flatMap(([words, code]) => [stringLiteral(file, words), ...(code ? [code] : [])]).join(" + ");
}

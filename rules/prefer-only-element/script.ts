import { statementOpenedBy } from "#analysis/flow";
import { callOn, contains, fromName, isConstant } from "#analysis/syntax";
import { holdsTests, IDENTITY_KEYS } from "#analysis/vocabulary";
import { applyEdits, type Edit, insertLinesAfter, insertLinesBefore, primary, replace, suggestOnly } from "#rewrite";
import type { Context, Finding } from "#rule";
import { type FirstMatch, firstMatchOf, onlyMatchEvidenceOf } from "#script/idioms";
import type { Node, ScriptFile } from "#script/syntax";
import { mayBeArray, typeOf, unlessArray } from "#script/types";
import { importName, replaceExpression, stringLiteral, styleOf, topLevelAround } from "#script/write";
import { cutToOne, duplicateCheckOf } from "./duplicate-check.ts";
import type { MessageId } from "./messages.ts";
import type { Options } from "./options.ts";

export function* script(file: ScriptFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  const { helper, reportAll } = options;
  for (const search of file.calls("find", "filter")) {
    const match = firstMatchOf(file, search);
    const evidence = match && onlyMatchEvidenceOf(file, match, [...IDENTITY_KEYS, ...options.identityKeys]);
    if (!match || !search.receiver || !(evidence || (reportAll && match.isAssumedPresent))) continue;
    if (isMissHandledByIndex(file, match) || (!reportAll && evidence?.kind === "key" && holdsTests(file.text)))
      continue;
    const edits = helper
      ? calling(file, match, importName(file, search.node, helper.name, helper.module))
      : checking(file, match);
    const caveats = [
      suggestOnly("It throws when there is no match, and when there are several."),
      unlessArray(file, search.receiver),
    ];
    yield {
      at: fromName(search),
      messageId: evidence ? (evidence.kind === "key" ? "byKey" : "byName") : "asserted",
      data: { word: evidence?.word ?? "", remedy: helper ? `\`${helper.name}()\`` : "`filter()` and check its length" },
      rewrites: [edits && { label: "Take the only match.", edits, caveats }],
    };
  }
  for (const { name, node, receiver, args } of file.calls("slice", "take")) {
    const limit = name === "take" ? args[0] : isConstant(file, args[0], 0) ? args[1] : undefined;
    if (!limit || !receiver || !isConstant(file, limit, 1) || (name === "slice" && !mayBeArray(file, receiver)))
      continue;
    const next = callOn(file, node);
    const check = duplicateCheckOf(file, next && /^(?:toArray|map)$/.test(next.name) ? next.node : node);
    if (check) yield cutToOne(check, limit, name === "take" ? "take(2)" : "slice(0, 2)");
  }
}

/** The same search is made with `findIndex`, whose result tells whether there is a match. */
function isMissHandledByIndex(file: ScriptFile, { search }: FirstMatch): boolean {
  const textOf = ({ receiver, args }: FirstMatch["search"]): string =>
    [receiver, ...args].map((part) => part && file.textOf(part)).join();
  return file
    .calls("findIndex")
    .some((other) => file.functionOf(other.node) === file.functionOf(search.node) && textOf(other) === textOf(search));
}

/** The search as an array of all its matches. */
function allMatches(file: ScriptFile, { search }: FirstMatch): string {
  const filtered = applyEdits(file.text, search.node.range, [{ range: search.nameRange, text: "filter" }]);
  return search.receiver && typeOf(file, search.receiver).kind === "iterator" ? `${filtered}.toArray()` : filtered;
}

function calling(file: ScriptFile, match: FirstMatch, helper: { name: string; edits: Edit[] }): Edit[] | undefined {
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
function checking(file: ScriptFile, match: FirstMatch): Edit[] | undefined {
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
  if (existing) return calling(file, match, { name: "onlyElement", edits: [] });
  const name = file.scopes.freshName(outermost ?? search.node, "onlyElement");
  const [head, result] = file.isTypeScript
    ? [`${name}<T>(matches: readonly T[]): T`, "matches[0] as T"]
    : [`${name}(matches)`, "matches[0]"];
  const body = [...checkOf(file, search.node, "matches"), `return ${result}${semicolon}`].map((line) => `\t${line}`);
  return (
    outermost &&
    calling(file, match, {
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

/** The array methods that stand for a search. */

import { interferenceOf } from "#analysis/flow";
import { nestedWalksOf, type Search, testsOf } from "#analysis/loops";
import type { Variable } from "#analysis/syntax";
import { type Caveats, type ExitLanguage, quote, type SearchCall, type SearchLanguage, suggestOnly } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { isEvolving, isFreshArray, isNullable, type Kind, mayHaveHoles, typeOf, unlessArray } from "#script/types";
import { callbackCaveats } from "./callback-safety.ts";
import { printerOf } from "./printing.ts";
import { type Draft, testCall } from "./search-matching.ts";
import { pickCall } from "./search-picking.ts";
import { styleOf } from "./style.ts";

export function searchLanguageOf(file: ScriptFile): SearchLanguage<Node> & ExitLanguage<Node> {
  const isPresent = (kind: Kind, node: Node): boolean =>
    typeOf(file, node).kind === kind && !isNullable(typeOf(file, node));
  return {
    isBoolean: (node) => isPresent("boolean", node),
    isNumber: (node) => isPresent("number", node),
    reader: file,
    printer: printerOf(file),
    semicolon: () => styleOf(file).semicolon,
    test: (printer, search, wanted) =>
      finish(file, search, testCall(file, printer, search, search.walk, search.predicate, wanted)),
    pick: (printer, search, answer, miss) =>
      miss && finish(file, search, pickCall(file, printer, search, answer, miss.value)),
    mayInline: ({ declarator }) => declarator.type === "VariableDeclarator" && !declarator.id.typeAnnotation,
    declaration: (variable, value) => declarationOf(file, variable, value),
  };
}

function declarationOf(
  file: ScriptFile,
  { statement, declarator, writes }: Variable<Node>,
  value: string,
): string | undefined {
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
  return `${keyword} ${file.textOf(declarator.id)} = ${value}${styleOf(file).semicolon}`;
}

function finish(
  file: ScriptFile,
  { walk, predicate, locals, statement }: Search<Node>,
  draft: Draft,
): SearchCall | undefined {
  const walks = [walk, ...nestedWalksOf(predicate)];
  const moved = [...testsOf(predicate), ...locals.flatMap(({ initializer }) => initializer ?? [])];
  const effects = moved.flatMap((part) => file.effectsOf(part));
  const interferences = walks.map(({ source }) =>
    interferenceOf(file, effects, source, (node) => isFreshArray(file, node)),
  );
  const hasHoles = walks.some(({ source, form }) => form !== "callback" && mayHaveHoles(file, source));
  if (
    !draft ||
    hasHoles ||
    interferences.includes("sure") ||
    effects.some(({ kind }) => kind === "suspend" || kind === "write")
  )
    return undefined;
  const caveats: Caveats = [
    ...draft.caveats,
    ...walks.map(({ source }) => unlessArray(file, source)),
    ...(walk.form === "callback" ? [] : callbackCaveats(file, moved, statement)),
    walk.form !== "callback" &&
      interferences.includes("possible") &&
      suggestOnly(`This assumes that the test leaves \`${quote(file.textOf(walk.source))}\` as it is.`),
  ];
  return { ...draft, caveats, imports: [] };
}

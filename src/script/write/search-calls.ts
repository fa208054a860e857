/** The array methods that stand for a search. */

import { interferenceOf } from "#analysis/flow";
import { nestedWalksOf, type Search, testsOf } from "#analysis/loops";
import { type Caveats, type ExitLanguage, quote, type SearchCall, type SearchLanguage, suggestOnly } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { isFreshArray, isNullable, type Kind, mayHaveHoles, typeOf, unlessArray } from "#script/types";
import { callbackCaveats } from "./callback-safety.ts";
import { type Draft, testCall } from "./search-matching.ts";
import { pickCall } from "./search-picking.ts";
import { printerOf, stepsOf } from "./steps.ts";
import { styleOf } from "./style.ts";

export function searchLanguageOf(file: ScriptFile): SearchLanguage<Node> & ExitLanguage<Node> {
  const isPresent = (kind: Kind, node: Node): boolean =>
    typeOf(file, node).kind === kind && !isNullable(typeOf(file, node));
  return {
    isBoolean: (node) => isPresent("boolean", node),
    isNumber: (node) => isPresent("number", node),
    reader: file,
    steps: stepsOf(file),
    printer: printerOf(file),
    semicolon: () => styleOf(file).semicolon,
    test: (printer, search, wanted) =>
      finish(file, search, testCall(file, printer, search, search.walk, search.predicate, wanted)),
    pick: (printer, search, answer, miss) =>
      miss && finish(file, search, pickCall(file, printer, search, answer, miss.value)),
    mayInline: ({ declarator }) => declarator.type === "VariableDeclarator" && !declarator.id.typeAnnotation,
  };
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
    ...(draft.caveats ?? []),
    ...walks.map(({ source }) => unlessArray(file, source)),
    ...(walk.form === "callback" ? [] : callbackCaveats(file, moved, statement)),
    walk.form !== "callback" &&
      interferences.includes("possible") &&
      suggestOnly(`This assumes that the test leaves \`${quote(file.textOf(walk.source))}\` as it is.`),
  ];
  return { ...draft, caveats, imports: [] };
}

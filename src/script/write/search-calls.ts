/** The array methods that stand for a search. */

import { interferenceOf } from "#analysis/flow";
import { evaluatedBy, matchOf, nestedWalksOf, readsOfWalkIn, type Search, walkOf } from "#analysis/loops";
import { contains, subtreeOf } from "#analysis/syntax";
import {
  type Caveats,
  doubting,
  type ExitLanguage,
  quote,
  reportOnly,
  type SearchCall,
  type SearchLanguage,
  suggestOnly,
} from "#rewrite";
import { isTested, type Node, type ScriptFile } from "#script/syntax";
import {
  isFreshArray,
  isNullable,
  type Kind,
  mayBeUnset,
  mayGiveUndefined,
  mayHaveHoles,
  narrowingOf,
  typeOf,
  unlessArray,
} from "#script/types";
import { unlessIndependent } from "./new-narrowing.ts";
import { testCall } from "./search-matching.ts";
import { pickCall } from "./search-picking.ts";
import { printerOf, stepsOf } from "./steps.ts";
import { styleOf } from "./style.ts";
import { caveatsOfWalk } from "./walk-parameters.ts";

export function searchLanguageOf(file: ScriptFile): SearchLanguage<Node> & ExitLanguage<Node> {
  const isPresent = (kind: Kind, node: Node): boolean =>
    typeOf(file, node).kind === kind && !isNullable(typeOf(file, node)) && !mayGiveUndefined(file, node);
  return {
    isBoolean: (node) => isPresent("boolean", node) && !mayBeUnset(file, node),
    isNumber: (node) => isPresent("number", node),
    reader: file,
    steps: stepsOf(file),
    printer: printerOf(file),
    semicolon: () => styleOf(file).semicolon,
    needsEveryTest(loop) {
      const walk = walkOf(file, loop);
      return !!walk && !!unlessIndependent(file, walk, matchOf(file, walk).predicate);
    },
    test: (printer, search, wanted) =>
      finish(file, search, testCall(file, printer, search, search.walk, search.predicate, wanted)),
    pick: (printer, search, answer, miss) =>
      miss && finish(file, search, pickCall(file, printer, search, answer, miss.value)),
  };
}

function finish(file: ScriptFile, search: Search<Node>, draft: SearchCall | undefined): SearchCall | undefined {
  const { walk, predicate, locals } = search;
  const walks = [walk, ...nestedWalksOf(predicate)];
  const moved = evaluatedBy(predicate, locals);
  const effects = moved.flatMap((part) => file.effectsOf(part));
  const interferences = walks.map(({ source }) =>
    interferenceOf(file, effects, source, (node) => isFreshArray(file, node)),
  );
  const hasHoles = walks.some(({ source }) => mayHaveHoles(file, source));
  if (
    !draft ||
    hasHoles ||
    interferences.includes("sure") ||
    effects.some(({ kind }) => kind === "suspend" || kind === "write")
  )
    return undefined;
  const code = doubting(
    draft.code,
    ...walks.flatMap((each) => [unlessArray(file, each.source), ...caveatsOfWalk(file, each)]),
    ...caveatsOfAction(file, search),
    !search.stops && unlessIndependent(file, walk, predicate),
    walk.form !== "callback" &&
      interferences.includes("possible") &&
      suggestOnly(`This assumes that the test leaves \`${quote(file.textOf(walk.source))}\` as it is.`),
  );
  return { ...draft, code };
}

/** What a match returns or assigns then stands outside the loop and its tests. */
function caveatsOfAction(file: ScriptFile, { walk, found, accumulated, sink, statement }: Search<Node>): Caveats {
  const isFixed = typeof found === "object" && readsOfWalkIn(walk, found).length === 0;
  const isNarrowed = (node: Node): boolean => !!narrowingOf(file, node, (cause) => contains(statement, cause));
  const joint = accumulated?.parent;
  const isNumber =
    !!joint &&
    "operator" in joint &&
    /^[|&]=?$/.test(joint.operator) &&
    sink.kind === "variable" &&
    (typeOf(file, accumulated).kind !== "boolean" ||
      !sink.variable.reads.every((read) => contains(statement, read) || isTested(read)));
  return [
    isFixed &&
      [...subtreeOf(file, found)].some(isNarrowed) &&
      reportOnly("The answer needs a type that the test narrows."),
    isNumber && suggestOnly("The result is then a boolean, not a number."),
  ];
}

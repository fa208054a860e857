/** Shapes of script code that several rules look for: walks, the first match, questions to a list. */

export { argumentsFor, callsOf, isData } from "./arguments.ts";
export { sortsByDistance, sortsNumbersAsText } from "./broken-sorts.ts";
export { emptinessAt } from "./emptiness.ts";
export {
  type FirstMatch,
  firstMatchOf,
  isArraySearch,
  isAsserted,
  lookupsOf,
  onlyMatchEvidenceOf,
} from "./first-match.ts";
export { functionNameOf } from "./function-name.ts";
export { isUsedAsArray, mayOnlyHaveForEach, mayBeOtherIterable } from "./other-iterables.ts";
export { type EndRead, endReadOf, questionsOf, sizeTestAt } from "./questions.ts";
export { repetitionLanguageOf } from "./repetitions.ts";
export { type SortedEnd, sortedEndOf } from "./sorted-for-end.ts";
export { loopsOf, samplesOf, searchesOf, walksOf } from "./walks.ts";

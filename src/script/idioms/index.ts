/** Shapes of script code that several rules look for: walks, the first match, questions to a list. */

export { argumentsFor, isData } from "./arguments.ts";
export { emptinessAt } from "./emptiness.ts";
export { type FirstMatch, firstMatchOf, isAsserted, onlyMatchEvidenceOf } from "./first-match.ts";
export { mayBeOtherIterable } from "./other-iterables.ts";
export { type EndRead, endReadOf, questionsOf, sizeTestAt } from "./questions.ts";
export { repetitionLanguageOf } from "./repetitions.ts";
export { type SortedEnd, sortedEndOf } from "./sorted-for-end.ts";
export { loopsOf, samplesOf, searchesOf, walksOf } from "./walks.ts";

/** Shapes of Java code that several rules look for: streams, sorts, walks, the first match. */

export { argumentsFor, callsOf } from "./arguments.ts";
export { type FirstMatch, firstMatchOf, onlyMatchEvidenceOf } from "./first-match.ts";
export { guessSource } from "./guess-source.ts";
export { givesNoNull, isCalledOnElement, takesNoNull, yieldsNoNull } from "./null-elements.ts";
export { unlessPlainCollection } from "./own-collections.ts";
export { repetitionLanguageOf } from "./repetitions.ts";
export { isDescending, type Sort, sortsOf } from "./sorts.ts";
export { isSpentByUse, streamVariablesOf } from "./stream-variables.ts";
export {
  collectsToList,
  effectsOfSteps,
  hasPlainSource,
  insertStageBefore,
  isCollectorCall,
  keepsLast,
  openerOf,
  removeStep,
  streamEndingAt,
  type StreamPipeline,
  unlessPlainSource,
  unlessProven,
} from "./streams.ts";
export { type Unmodifiable, unmodifiableOriginOf } from "./unmodifiable.ts";
export { emptinessAt, loopsOf, searchesOf, walksOf } from "./walks.ts";

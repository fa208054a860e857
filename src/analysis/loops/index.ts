/** Loops taken apart: what one walks, looks for, collects or settles. */

export {
  type Append,
  type AppendReader,
  type Collecting,
  collectingOf,
  expressionsOf,
  type Level,
  levelsOf,
  type Yield,
} from "./collecting.ts";
export { hasManyComments, isKeptForSpeed } from "./comments.ts";
export { equalityOf, isPlainValue, matchesOnlyPresent } from "./equality.ts";
export { flagBefore, type FlagState, idleFlagOf, mayOutlive } from "./flags.ts";
export { evidenceOfLoop, factsOfMatch } from "./insisting-lookup.ts";
export { headOf } from "./head.ts";
export { type Overrun, overrunOf, stepOf } from "./indices.ts";
export { allOf, evaluatedBy, matchOf, nestedWalksOf, type Predicate, skipsElement, testsOf } from "./match.ts";
export { type Assignment, assignmentsIn, dependsOnPass, jumpsOutOf, type Iteration, iterationOf } from "./iteration.ts";
export { mayCollect, maySearch, mayTestEquality } from "./prefilters.ts";
export {
  endsAfter,
  isBrief,
  isTiny,
  type Repetition,
  repetitionBy,
  type RepetitionLanguage,
  repetitionsAround,
} from "./repetition.ts";
export { type Destructured, isSameShape, Samples, type SampleTest, type Shape, variablesOfSamples } from "./samples.ts";
export { type Answer, answerOf, isUntouchedBefore, missOf, type Search, searchOf } from "./search.ts";
export { isPartOfFirst, mayBeSeeded, mayReadFirst, passOf, seedsOf } from "./seeds.ts";
export {
  type CountTest,
  countTestOf,
  expressionIn,
  isOnlyTested,
  type SettlingVariable,
  type ValueKinds,
} from "./settling-variables.ts";
export { type Settling, settlingOf } from "./settling.ts";
export { type Stage, stagingOf } from "./stages.ts";
export { setsStaleFlag, type StaleFlag, staleFlagsOf } from "./stale-flags.ts";
export { accessAt, isElementOf, preambleOf, readsOfWalkIn, type Walk, walkOf } from "./walk.ts";

/** Predicates as logic: whether two are the same, and whether one can hold at all. */

export { type Contradiction, contradictionIn, isRuledOutBy, outcomeFor } from "./contradictions.ts";
export { fingerprintOf, isSamePredicate } from "./fingerprint.ts";
export {
  type Domain,
  type Formula,
  formulaOf,
  partsOf,
  type PredicateLanguage,
  type Test,
  testsIn,
  type Value,
} from "./formula.ts";
export { isNeverNegative } from "./sign.ts";
export { isSteady } from "./steadiness.ts";

/** Guesses from names, for code whose meaning nothing else shows. */

export {
  betraysEffect,
  isMutatorName,
  isQueryName,
  isUniversalName,
  isValueQueryName,
  propertyNameOf,
} from "./method-names.ts";
export { elementNamesFor, isAccessorName, singularOf, wordsOf } from "./names.ts";
export { holdsTests } from "./test-code.ts";

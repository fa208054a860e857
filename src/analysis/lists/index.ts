/** What code asks of a list and shows about it: whether it is empty, short, ordered or unique. */

export { isSearchedBefore } from "./earlier-searches.ts";
export { type Emptiness, emptinessOf, showsElement } from "./emptiness.ts";
export { type AssumedMatch, type Evidence, evidenceOf, isLookupFunction } from "./identity.ts";
export { formsOf } from "./list-forms.ts";
export { isTakenFromList, type Lookup, lookupsAmong, lookupsBy } from "./lookups.ts";
export { type ArgumentsFor, ingredientsOf, isFixedTable, lastNameOf } from "./origins.ts";
export {
  comparisonOf,
  elementsNeededBy,
  endAskedFor,
  holderOf,
  holdsForAll,
  holdsForAny,
  isEmptinessTest,
  type Question,
  questionAt,
  type Questions,
  questionsOfCount,
  questionsOfList,
  sizeTakenOf,
  type SizeTest,
  underNots,
} from "./questions.ts";
export { isShortByName } from "./short-lists.ts";
export { readsAfter, type SortedForEnd, sortedForEnd, statementOfCall } from "./sorted-in-place.ts";

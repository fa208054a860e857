/** Guesses from names, for code whose meaning nothing else shows. */

export { betraysEffect, isAccessorName, isQueryName, propertyNameOf } from "./accessors.ts";
export { IDENTITY_KEYS } from "./keys.ts";
export { elementNamesFor, nameOfOneIn, singularOf } from "./plurals.ts";
export { says } from "./says.ts";
export { isTestCode } from "./test-code.ts";
export { wordsOf } from "./words.ts";

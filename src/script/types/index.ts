/** What a TypeScript or JavaScript value is, from the checker or from the file alone. */

export { mayBeUnset, needsElement, spareAssertionOf } from "./absent-values.ts";
export { callbackOf, functionNamedBy, mayReadBeyond, targetsOf } from "./callbacks.ts";
export { checkedBodyOf, checkedTypeOf, subclassByChecker } from "./checker.ts";
export { mayRunGetter, methodsNamed } from "./dispatch.ts";
export { annotationOf, fitsElement, hasElementType, hasType, isAny, mayBeNaN, restatesList } from "./exact-types.ts";
export { mayHaveHoles, unlessDense } from "./holes.ts";
export { makesLocalCircular } from "./inferred-locals.ts";
export { makesResultCircular, mayBecomeGuardOf } from "./inferred-results.ts";
export { isReference } from "./mentions.ts";
export { holdsNoUndefined, mayGiveUndefined, mayHoldUndefined } from "./missing-elements.ts";
export { isNullable, isPrimitive, type Kind, type ScriptType } from "./model.ts";
export { isEvolving, mayBeGuard, mayNarrowAny, narrowingOf, narrowsNone } from "./narrowing.ts";
export { givesPromise } from "./promises.ts";
export { copiedBy, isFreshArray, mayBeArray, unlessArray } from "./receivers.ts";
export { typeOf } from "./type-of.ts";
export { keepsNarrowing, toleratesNoUndefined, toleratesUndefined, unlessResultKept } from "./undefined-tolerance.ts";
export { typeOfBinding } from "./variables.ts";

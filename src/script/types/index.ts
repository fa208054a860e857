/** What a TypeScript or JavaScript value is, from the checker or from the file alone. */

export { callbackOf, functionNamedBy, mayReadBeyond } from "./callbacks.ts";
export { checkedTypeOf } from "./checker.ts";
export { isNullable, isPrimitive, type Kind } from "./model.ts";
export { fitsElement, isEvolving, narrowingOf } from "./narrowing.ts";
export { copiedBy, isFreshArray, mayBeArray, mayHaveHoles, unlessArray, unlessDense } from "./receivers.ts";
export { typeOf } from "./type-of.ts";
export { keepsNarrowing, toleratesUndefined } from "./undefined-tolerance.ts";

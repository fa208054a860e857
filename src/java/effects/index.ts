/** What running Java code does: writes, calls and checked exceptions. */

export { checkedThrowerIn } from "./checked-exceptions.ts";
export { readsQuietly } from "./class-loading.ts";
export { callEffectsOf, effectsOf, isNewObject, type JavaEffect } from "./effects.ts";
export { maySynchronize } from "./hidden-effects.ts";

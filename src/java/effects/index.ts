/** What running Java code does: writes, calls and checked exceptions. */

export { checkedThrowerIn } from "./checked-exceptions.ts";
export { callEffectsOf, effectsOf, isNewObject, type JavaEffect, loadsQuietly } from "./effects.ts";
export { maySynchronize } from "./hidden-effects.ts";

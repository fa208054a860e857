/** What running Java code does: writes, calls and checked exceptions. */

export { checkedThrowerIn } from "./checked-exceptions.ts";
export { callEffectsOf, effectsOf, isNewObject, type JavaEffect } from "./effects.ts";

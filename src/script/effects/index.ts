/** What running TypeScript or JavaScript code does, and whether it ends. */

export { runsOffEnd } from "./completion.ts";
export { callEffectsOf, effectsOf, effectsOfWalking } from "./effects.ts";
export { cannotThrow } from "./throwing.ts";

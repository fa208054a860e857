/** The terms in which each language's table says what a library method is. */

export { Library, rowsOf } from "./library.ts";
export type { Trait } from "./traits.ts";

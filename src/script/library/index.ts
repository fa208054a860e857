/** What is known of each built-in function and method, as data. */

export { type BuiltIn, builtInFunction, builtInMethod, isPure, scriptLibrary } from "./table.ts";

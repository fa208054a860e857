/** Java code out: printing, names, imports, and the calls that stand for a loop. */

export { commentedTextOf } from "./commented-text.ts";
export { lambdaCaveats } from "./lambda-safety.ts";
export { freshName } from "./names.ts";
export { printType } from "./print-type.ts";
export { chain, lambda, printerOf } from "./printer.ts";
export { codeOf, fitInto } from "./printing.ts";
export { redeclare } from "./redeclaration.ts";
export { searchLanguageOf } from "./search-calls.ts";
export { keepsMeaningAs, streamOver } from "./walk-streams.ts";

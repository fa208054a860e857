/** Java code out: the steps of a rewrite with their proofs, names, imports, and the calls that stand for a loop. */

export { chain, fallbackStep } from "./chains.ts";
export { commentedTextOf } from "./commented-text.ts";
export { lambdaOf } from "./lambdas.ts";
export { caveatOfRetyping } from "./local-types.ts";
export { freshName } from "./names.ts";
export { className, printType } from "./print-type.ts";
export { codeOf, fitInto } from "./printing.ts";
export { redeclare } from "./redeclaration.ts";
export { searchLanguageOf } from "./search-calls.ts";
export { printerOf, stepsOf } from "./steps.ts";
export { streamOver } from "./walk-streams.ts";
export { lineStyleOf } from "./line-style.ts";
export { importedNamesOf } from "./imported-names.ts";

/** Script code out: printing, names, imports, and the calls that stand for a loop. */

export { asArray, seemsNoArray } from "./as-array.ts";
export { callbackCaveats } from "./callback-safety.ts";
export { appendOf, rewriteCollecting } from "./collect-calls.ts";
export { elementTypeIn } from "./collect-chains.ts";
export { freshNameFor, readingElement, redeclaring, replaceRead, unlessInferred } from "./element-reads.ts";
export { forEachAsLoop } from "./for-of.ts";
export { importFromLodash, importName } from "./imports.ts";
export { arrow, codeOf, replaceExpression } from "./printing.ts";
export { searchLanguageOf } from "./search-calls.ts";
export { addStatementAfter, addStatementBefore, keptApart } from "./semicolons.ts";
export { printerOf } from "./steps.ts";
export { stringLiteral, styleOf } from "./style.ts";
export { keptOutOfMarkup, topLevelAround } from "./svelte.ts";
export { elementName } from "./walk-parameters.ts";

/** Script code out: printing, names, imports, and the calls that stand for a loop. */

export { asArray, unlessPresent, seemsNoArray } from "./as-array.ts";
export { keptToBuiltIns } from "./built-ins.ts";
export { appendOf, rewriteCollecting } from "./collect-calls.ts";
export { elementTypeIn } from "./collect-chains.ts";
export { keptCompiling } from "./compiling.ts";
export {
  freshNameFor,
  readingElement,
  redeclaring,
  replaceRead,
  unlessInferred,
  unlessRestated,
} from "./element-reads.ts";
export { forEachAsLoop } from "./for-of.ts";
export { importFromLodash, importName } from "./imports.ts";
export { arrow, codeOf } from "./printing.ts";
export { searchLanguageOf } from "./search-calls.ts";
export { addStatementAfter, addStatementBefore, keptApart } from "./semicolons.ts";
export { printerOf, replaceExpression, stepsOf } from "./steps.ts";
export { stringLiteral, styleOf } from "./style.ts";
export { keptOutOfMarkup } from "./svelte.ts";
export { caveatsOfSwap, swapped } from "./swap.ts";
export { elementName } from "./walk-parameters.ts";
export { importedNamesOf } from "./imported-names.ts";
export { lastItemCommaOf, lineStyleOf, trailingCommaOf } from "./line-style.ts";

/** Reading the project's other files from disk, so that a change to one is noticed. */

export { FileCache, lastAnswer } from "./file-cache.ts";
export { foldersAbove } from "./folders.ts";
export { editorWidthOf, type Formatter, formatterOfScript } from "./formatter.ts";

/** Java as an ESLint language: the parser, the source code and its directives. */

export { createJavaLanguage } from "./language.ts";
export { ParsedJavaFile } from "./parsed-file.ts";

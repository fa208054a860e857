/** The steps that a rewrite is made of in either language, with its layout, its comments and its verdict. */

export { matchNamesFor, namesOfElement, presenceNameFor } from "./answer-names.ts";
export {
  binary,
  call,
  choice,
  type Code,
  doubting,
  imported,
  madeOf,
  member,
  not,
  Precedence,
  precedenceOfOperator,
  primary,
  textOf,
  within,
  write,
} from "./code.ts";
export { methodsIn, pipelineEdits, type PipelineRewrite } from "./collecting.ts";
export { withDirectives } from "./directives.ts";
export { type CommentedText, dropsComment, keepingComments, unlessCommentsHold } from "./comments.ts";
export { exitEdits, type ExitLanguage, isInSettledLoop, leavingAfter } from "./early-exit.ts";
export { applyEdits, type Edit, insertAt, removeBetween, replace } from "./edit.ts";
export {
  indentAt,
  indentUnitOf,
  insertLinesAfter,
  insertLinesBefore,
  lineEndOf,
  linesAt,
  reindent,
  removeStatement,
  lineStartAt,
  removeStatements,
  hasTemplateOfLines,
  spansLines,
  startsLine,
} from "./layout.ts";
export { claimOfName } from "./name-claim.ts";
export { conjunctionCode, isDenial, predicateCode } from "./predicate.ts";
export type { Printer } from "./printer.ts";
export { listed, quote } from "./quote.ts";
export { caveatsOf, gathered, joinedImports, type Rewrite } from "./rewrite.ts";
export {
  finishSearch,
  printerFor,
  rewriteSearch,
  type SearchCall,
  type SearchLanguage,
  type SearchRewrite,
} from "./search.ts";
export { Steps } from "./steps.ts";
export { type Caveat, type Caveats, reasonOf, reportOnly, suggestOnly, unlessPure, verdictOf } from "./verdict.ts";
export { continuationOf, lineWidthOf, widthOf } from "./habits.ts";
export { cutAt, longestChainIn, type Mark, marksOf } from "./line-tokens.ts";
export { type ImportedName, withoutUnusedImports } from "./unused-imports.ts";
export { type Line, type LineStyle, unlessItFits, wrapped } from "./wrapping.ts";

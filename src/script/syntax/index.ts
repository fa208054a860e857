/** The ESTree as the analysis reads it: calls, statements and scopes. */

export { isStaticCall } from "./calls.ts";
export { classesOf, definitionsIn, subclassesOf } from "./classes.ts";
export { INDEXED_TYPES, ScriptFile } from "./file.ts";
export { exportNamedBy } from "./imports.ts";
export {
  type ESTree,
  type FunctionNode,
  isFunction,
  isOptionalChain,
  isTested,
  isWritten,
  keyOf,
  type Node,
  type NodeOf,
  unwrap,
  withWrappers,
} from "./node.ts";

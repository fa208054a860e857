/** The view of code that both languages give, and the ways around a tree that need nothing else. */

export { compares, mirrored, negated } from "./comparison.ts";
export { LateProblem } from "./late-problem.ts";
export { Memo } from "./memo.ts";
export { lineOf, textHas } from "./text.ts";
export {
  callGiven,
  callOn,
  isCallbackParameter,
  onlyUseOf,
  type Pipeline,
  pipelineEndingAt,
  usesOfValue,
} from "./pipeline.ts";
export {
  ancestorsOf,
  booleanOf,
  contains,
  firstFrom,
  fromName,
  isConstant,
  listReadAtZero,
  lyingIn,
  numberOf,
  originOf,
  placeOf,
  precedes,
  rootOf,
  span,
  statementsOf,
  subtreeOf,
  userOf,
  variableOf,
  withWrappers,
} from "./tree.ts";
export {
  type Call,
  type Callback,
  type ComparedBy,
  type Comparison,
  type Constant,
  type Effect,
  ELEMENT,
  type Expression,
  type ForEach,
  type Located,
  type Range,
  type Reader,
  type Statement,
  type Variable,
} from "./view.ts";

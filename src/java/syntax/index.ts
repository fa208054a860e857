/** The Java tree as the analysis reads it: calls, statements, and what a name means. */

export { cachedPerFile, cachedPerKey, depthLimited } from "./cache.ts";
export { callOf, type JavaCall } from "./calls.ts";
export {
  acceptsArgumentCount,
  classBodyAround,
  constructorsOf,
  declaredSupertypesOf,
  fieldOf,
  lineageOf,
  membersOf,
  methodsInScope,
  methodsOf,
} from "./classes.ts";
export { spelledAsIn } from "./escapes.ts";
export { JavaFile } from "./file.ts";
export { alwaysJumps, isStatementExpression, jumpTargetOf, onlyStatementOf } from "./flow.ts";
export { importsOf, importsPackage, importType, importTypes, packageOf } from "./imports.ts";
export { literalOf } from "./literals.ts";
export { JavaNode, type Syntax } from "./node.ts";
export { isEffectivelyFinal, isVariableName, valueOf, variableNamed, variableOf } from "./scopes.ts";
export {
  argumentsOf,
  descendantsOf,
  enclosing,
  evaluatedNodesOf,
  hasModifier,
  isClassBody,
  isClassDeclaration,
  isFunction,
  isStatementList,
  parametersOf,
  simpleNameOf,
  unwrap,
  withParentheses,
} from "./tree.ts";
export {
  classNamed,
  isCompactSourceFile,
  nameOfTypeParameter,
  typeDeclaredBy,
  typeNamedBy,
  typeOfThis,
  typeParametersOf,
  withDimensions,
  writtenTypeOf,
} from "./type-names.ts";
export {
  arrayOf,
  type Bindings,
  boxed,
  isIntegral,
  isPrimitive,
  type JavaType,
  named,
  OBJECT,
  promoted,
  sameType,
  type Signature,
  STRING,
  substitute,
  unboxed,
  upperBoundOf,
  widensTo,
} from "./type.ts";
export { JavaVariable, variablesDeclaredBy, writerOf } from "./variables.ts";

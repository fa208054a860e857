/** The Java tree as the analysis reads it: calls, statements, and what a name means. */

export { cachedPerFile, cachedPerKey, depthLimited } from "./cache.ts";
export { callOf, type JavaCall } from "./calls.ts";
export {
  acceptsArgumentCount,
  classBodyAround,
  classesDeclaredIn,
  constructorsOf,
  declaredSupertypesOf,
  fieldOf,
  lineageOf,
  membersOf,
  methodsOf,
} from "./classes.ts";
export { spelledAsIn } from "./escapes.ts";
export { JavaFile } from "./file.ts";
export { alwaysJumps, isStatementExpression, jumpTargetOf, onlyStatementOf } from "./flow.ts";
export { generatedMethodsOf, lombokAnnotationOf } from "./generated-members.ts";
export { importsOf, importType, importTypes, packageOf } from "./imports.ts";
export {
  ancestorsOf,
  inheritedClassOf,
  inheritsField,
  isKnownClass,
  ownMethodOf,
  sourceClassOf,
} from "./known-classes.ts";
export { literalOf } from "./literals.ts";
export { fieldDeclaredBy, fieldsDeclaredIn, headerOf, isSealedOff, methodDeclaredBy } from "./members.ts";
export { JavaNode, type Syntax } from "./node.ts";
export { isEffectivelyFinal, isVariableName, valueOf, variableNamed, variableOf } from "./scopes.ts";
export type { ClassHeader, FileHeader, SourceClass, SourceField, SourceMethod, Sources } from "./source-class.ts";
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
  fileHeaderOf,
  importedClassOf,
  isCompactSourceFile,
  memberClassOf,
  qualifiedClassOf,
  typeDeclaredBy,
  typeNamedBy,
  typeOfThis,
  writtenTypeOf,
} from "./type-names.ts";
export {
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
export { isInferredType, type Naming, readType, typeWrittenIn, withDimensions } from "./written-types.ts";
export { type SourceText, WordIndex } from "./words.ts";

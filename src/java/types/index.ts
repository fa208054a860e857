/** What a Java value is: its type, its nullness, and the method that a call means. */

export { isAccessible, mayInferInaccessible } from "./access.ts";
export { returnTypeOf } from "./call-types.ts";
export { callbackOf, functionValueOf, type JavaCallback } from "./callbacks.ts";
export { type Candidate, candidatesIn, methodAt, takes } from "./candidates.ts";
export { expressionOf } from "./expressions.ts";
export { fieldNamedBy } from "./fields.ts";
export {
  candidatesOf,
  chosenCandidatesOf,
  typesOfBody,
  isStaticCall,
  jdkMethodOf,
  ownMethodsOf,
} from "./invocations.ts";
export { type MethodReference, methodReferenceOf } from "./method-references.ts";
export { collectsToValue, isNeverNull, isStaticMember, wasDereferenced } from "./nullness.ts";
export { mayHashApart, overloadsEquals, overriddenOf } from "./overrides.ts";
export { probableCandidatesOf, probableTypeOf, streamKindOf } from "./probable.ts";
export { convertsUnchecked, isRaw, isRawType } from "./raw-values.ts";
export { elementTypeOf, isEnum, isSubtype, supertypesOf } from "./subtyping.ts";
export { expectedTypeOf, functionShapeOf, isFunctionLiteral, parameterTypeAt } from "./target-typing.ts";
export { typeOf, typeOfVariable } from "./type-of.ts";
export { sourcesOfValue } from "./held-values.ts";
export { isUnboxedAt, mayRejectBox, resultPicksOverload, takesAlike } from "./retyping.ts";
export { needsTarget } from "./standalone.ts";

/** Types as far as the file alone shows them. What it does not show is `undefined`. */

export { isStaticCall, jdkMethodOf, ownMethodsOf } from "./types/invocations.ts";
export { isNeverNull } from "./types/nullness.ts";
export { printType } from "./types/print-type.ts";
export { probableTypeOf, type StreamKind, streamKindOf } from "./types/probable.ts";
export { asSupertype, elementTypeOf, isEnum, isSubtype } from "./types/subtyping.ts";
export { expectedTypeOf } from "./types/target-typing.ts";
export { boxed, isIntegral, isPrimitive, type JavaType, sameType, unboxed } from "./types/type.ts";
export { typeNamedBy, writtenTypeOf } from "./types/type-names.ts";
export { typeOf, typeOfVariable } from "./types/type-of.ts";

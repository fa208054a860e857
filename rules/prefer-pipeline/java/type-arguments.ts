import {
  isInferredType,
  isPrimitive,
  type JavaFile,
  type JavaNode,
  type JavaType,
  sameType,
  writtenTypeOf,
} from "#java/syntax";
import { ownMethodsOf, typeOf } from "#java/types";

/** A diamond or a generic method infers its type from its place, which `map` does not pass on. */
export function typeArgumentFor(file: JavaFile, values: readonly JavaNode[], wanted: JavaNode): string | undefined {
  const type = isInferredType(file, wanted) ? undefined : writtenTypeOf(file, wanted);
  if (!type || isPrimitive(type)) return undefined;
  return values.some((value) => mayInferOtherType(file, file.unwrap(value), type)) ? wanted.text : undefined;
}

function mayInferOtherType(file: JavaFile, value: JavaNode, wanted: JavaType): boolean {
  if (value.type === "ternary_expression") {
    return value.children.slice(1).some((branch) => mayInferOtherType(file, file.unwrap(branch), wanted));
  }
  if (value.type !== "method_invocation") return value.type === "switch_expression" || /^new [\w.]+<>/.test(value.text);
  const invoked = file.callOf(value);
  const own = invoked ? ownMethodsOf(file, invoked) : [];
  if (own.length > 0) return own.some((method) => method.childOfType("type_parameters"));
  return wanted.args.length > 0 && !sameType(typeOf(file, value), wanted);
}

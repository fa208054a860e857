import { argumentsOf, type JavaCall, type JavaFile, type JavaNode, type JavaType, OBJECT, unwrap } from "#java/syntax";
import { chosenCandidatesOf, jdkMethodOf } from "./invocations.ts";
import { bindingsOf } from "./subtyping.ts";
import { parameterTypeAt } from "./target-typing.ts";
import { typeOf } from "./type-of.ts";

export function isRawType(file: JavaFile, type: JavaType | undefined): boolean {
  if (type?.element) return isRawType(file, type.element);
  return type?.args.length === 0 && bindingsOf(file, type).size > 0;
}

/** Whether a value is of a generic class without type arguments, as all is that the methods of such a value give. */
export function isRaw(file: JavaFile, value: JavaNode): boolean {
  for (let node: JavaNode | undefined = value; node;) {
    const type = typeOf(file, node);
    if (!type || bindingsOf(file, type).size === 0) return false;
    if (type.args.length === 0) return true;
    const call: JavaCall | undefined = file.callOf(node);
    if (call && isUnchecked(file, call)) return true;
    node = call && jdkMethodOf(file, call)?.isStatic === false ? call.receiver : undefined;
  }
  return false;
}

/** Whether a raw value becomes a type with arguments. As the result of a lambda, that erases the call which takes the lambda. */
export function convertsUnchecked(file: JavaFile, wrapped: JavaNode, target: JavaType | undefined): boolean {
  const value = unwrap(wrapped);
  if (!(target?.element ?? target)?.args.length) return false;
  if (value.type === "ternary_expression")
    return value.children.slice(1).some((branch) => convertsUnchecked(file, branch, target));
  const isDiamond = value.type === "object_creation_expression" && /<\s*>$/.test(value.field("type")!.text);
  if (isDiamond) return argumentsOf(value).some((arg) => isRaw(file, arg));
  return isRaw(file, value) || isRawType(file, typeOf(file, value));
}

/** A raw argument for a parameter with type arguments erases the call's result. */
function isUnchecked(file: JavaFile, call: JavaCall): boolean {
  return chosenCandidatesOf(file, call).some(({ signature }) =>
    call.args.some((arg, index) => {
      const wanted = parameterTypeAt(signature, index)?.args ?? [];
      return wanted.some((one) => one?.wildcard !== "extends" || one.name !== OBJECT.name) && isRaw(file, arg);
    }),
  );
}

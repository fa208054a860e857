import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { jdkMethodOf } from "./invocations.ts";
import { bindingsOf } from "./subtyping.ts";
import { typeOf } from "./type-of.ts";

/** Whether a value is of a generic class without type arguments, as all is that the methods of such a value give. */
export function isRaw(file: JavaFile, value: JavaNode): boolean {
  for (let node: JavaNode | undefined = value; node;) {
    const type = typeOf(file, node);
    if (!type || bindingsOf(file, type).size === 0) return false;
    if (type.args.length === 0) return true;
    const call: JavaCall | undefined = file.callOf(node);
    node = call && jdkMethodOf(file, call)?.isStatic === false ? call.receiver : undefined;
  }
  return false;
}

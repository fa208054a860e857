/** Expressions that take their type from where they stand, and so may have another once they are moved. */

import { says } from "#analysis/vocabulary";
import { boxed, callOf, type JavaFile, type JavaNode, type JavaType, sameType, unwrap } from "#java/syntax";
import { isAccessible } from "./access.ts";
import { mentionsAny, resultTypeOf } from "./call-types.ts";
import { chosenCandidatesOf } from "./invocations.ts";
import { convertsUnchecked } from "./raw-values.ts";
import { typeOf } from "./type-of.ts";

const TYPELESS = /^(?:lambda_expression|method_reference|null_literal|array_initializer|switch_expression)$/;

/** Whether the expression might not have the type that its place gave it, if nothing asked for one. */
export function needsTarget(file: JavaFile, wrapped: JavaNode, target: JavaType | undefined): boolean {
  const node = unwrap(wrapped);
  if (!isAccessible(file, typeOf(file, node), node) || convertsUnchecked(file, node, target)) return true;
  if (node.type === "ternary_expression") {
    const branches = node.children.slice(1).filter((branch) => unwrap(branch).type !== "null_literal");
    return branches.some((branch) => needsTarget(file, branch, target)) || !typeOf(file, node);
  }
  if (node.type === "object_creation_expression") return /<\s*>$/.test(node.field("type")!.text);
  const call = callOf(file, node);
  if (!call) return TYPELESS.test(node.type);
  if (node.field("type_arguments")) return false;
  const candidates = chosenCandidatesOf(file, call);
  if (candidates.length === 0)
    return !target || target.args.length > 0 || !(says(call.name, "gives-one-type") || says(call.name, "yes-or-no"));
  if (!candidates.some(({ signature }) => mentionsAny(signature.result, signature.variables))) return false;
  const hasTypedArguments = call.args.every((arg) => !needsTarget(file, arg, typeOf(file, arg)));
  return !hasTypedArguments || !sameType(resultTypeOf(file, call, candidates, true), boxed(target));
}

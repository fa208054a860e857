import type { Variable } from "#analysis/syntax";
import { hasModifier, type JavaCall, type JavaFile, type JavaNode, parametersOf } from "#java/syntax";
import { ownMethodsOf } from "#java/types";

/** The calls in the file that may mean a method. */
export function callsOf(file: JavaFile, method: JavaNode): JavaCall[] {
  const name = method.type === "method_declaration" ? method.field("name")?.text : undefined;
  return (name ? file.calls(name) : []).filter((call) => {
    const meant = ownMethodsOf(file, call);
    return meant.length > 0 ? meant.includes(method) : call.args.length === parametersOf(method).length;
  });
}

/** What each call passes for a parameter of a private method. */
export function argumentsFor(file: JavaFile, { declarator }: Variable<JavaNode>): JavaNode[] | undefined {
  const method = file.functionOf(declarator);
  const name = method?.type === "method_declaration" ? method.field("name")?.text : undefined;
  if (!method || !name || !hasModifier(method, "private") || file.methodReferences(name).length > 0) return undefined;
  const position = parametersOf(method).indexOf(declarator);
  return callsOf(file, method).flatMap(({ args }) => args[position] ?? []);
}

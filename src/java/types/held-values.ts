import { callOf, type JavaFile, type JavaNode, unwrap, variableOf, writerOf } from "#java/syntax";
import { ownMethodsOf } from "./invocations.ts";

/** The expressions of this file that a value may come from: past variables, branches, getters and views. */
export function sourcesOfValue(file: JavaFile, node: JavaNode): JavaNode[] {
  const found = new Set([unwrap(node)]);
  for (const value of found) {
    for (const earlier of stepBackFrom(file, value)) if (earlier) found.add(unwrap(earlier));
  }
  return [...found];
}

function stepBackFrom(file: JavaFile, value: JavaNode): readonly (JavaNode | undefined)[] {
  if (value.type === "ternary_expression") return value.children.slice(1);
  const variable = variableOf(file, value);
  if (variable) return [variable.initializer, ...variable.writes.map((write) => writerOf(write)?.field("right"))];
  const call = callOf(file, value);
  if (!call) return [];
  const returned = ownMethodsOf(file, call).map(
    (method) => method.field("body")?.childOfType("return_statement")?.children[0],
  );
  const isWrapper = /^(?:unmodifiable|synchronized|checked|newSetFrom)/.test(call.name);
  return [...returned, isWrapper ? call.args[0] : file.library.is(call, "view", "shares") ? call.receiver : undefined];
}

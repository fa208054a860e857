import {
  acceptsArgumentCount,
  argumentsOf,
  callOf,
  type JavaFile,
  type JavaNode,
  type JavaVariable,
  parametersOf,
  unwrap,
  variableOf,
  writerOf,
} from "#java/syntax";
import { ownMethodsOf } from "./invocations.ts";

/** The expressions of this file that a value may come from: past variables, parameters, branches, getters and views. */
export function sourcesOfValue(file: JavaFile, node: JavaNode): JavaNode[] {
  const found = new Set([unwrap(node)]);
  for (const value of found) {
    for (const earlier of stepBackFrom(file, value)) if (earlier) found.add(unwrap(earlier));
  }
  return [...found];
}

function stepBackFrom(file: JavaFile, value: JavaNode): readonly (JavaNode | undefined)[] {
  if (value.type === "ternary_expression") return value.children.slice(1);
  if (value.type === "cast_expression") return [value.field("value")];
  const variable = variableOf(file, value);
  if (variable) {
    const written = variable.writes.map((write) => writerOf(write)?.field("right"));
    return [variable.initializer, ...written, ...argumentsSeenFor(file, variable)];
  }
  const call = callOf(file, value);
  if (!call) return [];
  const returned = ownMethodsOf(file, call).map(
    (method) => method.field("body")?.childOfType("return_statement")?.children[0],
  );
  const isWrapper = /^(?:unmodifiable|synchronized|checked|newSetFrom)/.test(call.name);
  return [...returned, isWrapper ? call.args[0] : file.library.is(call, "view", "shares") ? call.receiver : undefined];
}

/** What this file passes for a parameter. Other files may pass more. */
function argumentsSeenFor(file: JavaFile, { kind, declarator }: JavaVariable): (JavaNode | undefined)[] {
  const owner = kind === "parameter" && declarator.type === "formal_parameter" ? declarator.parent?.parent : undefined;
  const name = owner?.field("name")?.text;
  if (!owner || !name) return [];
  const invocations =
    owner.type === "method_declaration"
      ? file.calls(name).flatMap((call) => (ownMethodsOf(file, call).includes(owner) ? [call.node] : []))
      : file.creations(name).filter((creation) => acceptsArgumentCount(owner, argumentsOf(creation).length));
  const position = parametersOf(owner).indexOf(declarator);
  return invocations.map((invocation) => argumentsOf(invocation)[position]);
}

import type { Walk } from "#analysis/loops";
import type { Code, Printer } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";

/** `v` in `for (const [, v] of Object.entries(o))`, which walks the values alone. */
export function valueBindingOf(file: ScriptFile, { source, binding }: Walk<Node>): Node | undefined {
  const { receiver, name } = file.callOf(source) ?? {};
  if (name !== "entries" || !receiver || !file.scopes.isGlobal(receiver, "Object")) return undefined;
  if (binding?.type !== "ArrayPattern" || binding.typeAnnotation || file.unwrap(source) !== source) return undefined;
  const [key, value, ...others] = binding.elements;
  return !key && value?.type === "Identifier" && others.length === 0 && file.mayCall("Object.values")
    ? value
    : undefined;
}

/** `Object.values(o)` for such a loop. */
export function walkedValues(file: ScriptFile, printer: Printer<Node>, walk: Walk<Node>): Code | undefined {
  const range = valueBindingOf(file, walk) && file.callOf(walk.source)?.nameRange;
  return range && printer.whole(walk.source, [{ range, text: "values" }]);
}

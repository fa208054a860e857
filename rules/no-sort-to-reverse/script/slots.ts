/** The parts of a decorated element, such as `{ value, index }` or `[value, index]`. */

import { type Call, contains, variableOf } from "#analysis/syntax";
import { keyOf, type Node, type ScriptFile, unwrap } from "#script/syntax";

/** Stands for a value itself, where other slots name one of its properties. */
export const WHOLE = "";

/** Which part of a parameter an expression reads: `entry.index`, `pair[0]`, or a name that a pattern gives. */
export function slotOf(file: ScriptFile, expression: Node | undefined, parameter: Node): string | undefined {
  const node = expression && unwrap(expression);
  if (node?.type === "MemberExpression") {
    const isOfParameter = variableOf(file, node.object)?.declarator === parameter;
    return isOfParameter
      ? (keyOf(node) ?? (node.property.type === "Literal" ? node.property.raw : undefined))
      : undefined;
  }
  const name = variableOf(file, node)?.declarator;
  if (!name || !contains(parameter, name)) return undefined;
  if (name === parameter) return WHOLE;
  if (parameter.type === "ArrayPattern" && name.parent === parameter)
    return String(parameter.elements.findIndex((part) => part === name));
  return name.parent?.type === "Property" && name.parent.parent === parameter ? keyOf(name.parent) : undefined;
}

/** Where `map((value, index) => …)` puts the index, and, if it does nothing else, the value. */
export function slotsOf(
  file: ScriptFile,
  { args: [mapper] }: Call<Node>,
): { index: string | undefined; value: string | undefined } | undefined {
  const callback = mapper && file.callbackOf(mapper);
  if (!callback?.result) return undefined;
  const result = unwrap(callback.result);
  const parts = partsOf(result);
  const [value, index] = [0, 1].map((position) => {
    const variable = callback.parameters[position]?.variable;
    const at = parts.findIndex(([, part]) => variable && part && variableOf(file, part) === variable);
    // A spread after a property may overwrite it, and one before an element moves it.
    const neighbours = result.type === "ArrayExpression" ? parts.slice(0, at) : parts.slice(at);
    const isSure = neighbours.every(([slot]) => slot !== undefined);
    return isSure ? parts[at]?.[0] : undefined;
  });
  return { index, value: parts.length === 2 ? value : undefined };
}

/** Each part of a value with its slot. A spread has none. */
function partsOf(value: Node): [slot: string | undefined, part: Node | null][] {
  if (value.type === "ObjectExpression") {
    return value.properties.map((part) => (part.type === "Property" ? [keyOf(part), part.value] : [undefined, part]));
  }
  if (value.type !== "ArrayExpression") return [[WHOLE, value]];
  return value.elements.map((part, i) => [part?.type === "SpreadElement" ? undefined : String(i), part]);
}

/** Signs that a list really is empty at times. */

import { formsOf } from "#analysis/lists";
import { variableOf } from "#analysis/syntax";
import { isFunction, type Node, type ScriptFile, unwrap } from "#script/syntax";

/** It is what a filter has left, or it falls back on `[]`. */
export function isShownEmptiable(file: ScriptFile, list: Node): boolean {
  return [...formsOf(file, list)].some((form) => {
    const node = unwrap(form);
    if (file.callOf(node)?.name === "filter") return true;
    if (node.type === "LogicalExpression") return isEmptyArray(node.right);
    if (node.type === "ConditionalExpression") return isEmptyArray(node.consequent) || isEmptyArray(node.alternate);
    const variable = variableOf(file, node);
    const binding = variable && file.scopes.bindingOf(variable)?.identifiers[0]?.parent;
    return binding?.type === "AssignmentPattern" && isEmptyArray(binding.right);
  });
}

function isEmptyArray(node: Node): boolean {
  const value = unwrap(node);
  return value.type === "ArrayExpression" && value.elements.length === 0;
}

/** It is a parameter of an exported function, which any list may reach. */
export function comesFromOutside(file: ScriptFile, list: Node): boolean {
  return [...formsOf(file, list)].some((form) => {
    const variable = variableOf(file, form);
    const owner = variable?.kind === "parameter" ? file.functionOf(variable.declarator) : undefined;
    if (!owner || !isFunction(owner)) return false;
    const declaration = file.variableInitializedBy(owner)?.statement ?? owner;
    return !!declaration.parent?.type.startsWith("Export");
  });
}

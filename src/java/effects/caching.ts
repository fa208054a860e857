import { contains } from "#analysis/syntax";
import {
  descendantsOf,
  enclosing,
  type JavaFile,
  type JavaNode,
  type JavaVariable,
  parametersOf,
  unwrap,
  variableOf,
} from "#java/syntax";
import type { JavaEffect } from "./effects.ts";

/**
 * Whether the effect only fills the field that the method gives, on its first use:
 *
 *     if (names == null) names = new ArrayList<>();
 *     return names;
 */
export function fillsCache(file: JavaFile, method: JavaNode, effect: JavaEffect): boolean {
  if ((effect.kind !== "write" && effect.kind !== "mutation") || parametersOf(method).length > 0) return false;
  const field = effect.kind === "write" ? effect.variable : variableOf(file, effect.target);
  if (field?.kind !== "shared") return false;
  const standsForField = (node: JavaNode | undefined): boolean => {
    const variable: JavaVariable | undefined = node && variableOf(file, node);
    return (
      variable === field ||
      (variable?.kind === "local" && !!variable.initializer && variableOf(file, variable.initializer) === field)
    );
  };
  const isGuard = (node: JavaNode): boolean => {
    const test =
      node.type === "if_statement" || node.type === "ternary_expression" ? unwrap(node.field("condition")!) : undefined;
    const sides = test?.children ?? [];
    const branch = { "==": "consequence", "!=": "alternative" }[test?.operator ?? ""];
    const whenUnset = branch === undefined ? undefined : node.field(branch);
    const testsField = sides.some(standsForField) && sides.some(({ text }) => text === "null" || text === "0");
    return testsField && !!whenUnset && contains(whenUnset, effect.node);
  };
  const writesInSight = field.writes.filter((write) => contains(method, write));
  const isReturned = descendantsOf(method).some(
    (node) => node.type === "return_statement" && descendantsOf(node).some(standsForField),
  );
  return writesInSight.length > 0 && isReturned && !!enclosing(effect.node, isGuard);
}

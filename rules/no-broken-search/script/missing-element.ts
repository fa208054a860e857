import { factsAt } from "#analysis/flow";
import { contains, lyingIn, subtreeOf, userOf, usesOfValue } from "#analysis/syntax";
import { isWritten, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";

/** A read past the end gives `undefined`, which some loops use as an end mark. It fails only where a value is needed. */
export function needsElement(file: ScriptFile, read: Node, list: Node, loop: Node): boolean {
  if (!mayBeArray(file, list) && typeOf(file, list).kind !== "string") return false;
  const isFilled = [...subtreeOf(file, loop)].some(
    (node) => node.type === "MemberExpression" && isWritten(node) && file.same(node.object, list),
  );
  const uses = usesOfValue(file, read);
  const isChecked = (use: Node): boolean => factsAt(file, use).some(({ test }) => lyingIn(uses, test).length > 0);
  return !isFilled && uses.some((use) => needsValue(file, use) && !isChecked(use));
}

/** `value.name`, `const { name } = value`, `total += value` */
function needsValue(file: ScriptFile, value: Node): boolean {
  const user = userOf(file, value);
  if (user?.type === "MemberExpression") return contains(user.object, value) && !user.optional;
  if (user?.type === "VariableDeclarator") return user.id.type !== "Identifier";
  return user?.type === "AssignmentExpression" && /^[-+*/]=$/.test(user.operator) && contains(user.right, value);
}

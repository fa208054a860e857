import { subtreeOf } from "#analysis/syntax";
import { type Node, type ScriptFile, unwrap } from "#script/syntax";
import { isAny, isNullable, typeOf } from "#script/types";

const NEVER_THROWS =
  /^(?:Literal|(?:Private)?Identifier|Template\w+|(?:This|Logical|Conditional|Unary|Chain|Array)Expression|TS\w+)$/;

/** Whether an expression always has a value. `elements` are the reads of a list that are known to be within it. */
export function cannotThrow(file: ScriptFile, expression: Node, elements: readonly Node[] = []): boolean {
  function isPresent(owner: Node): boolean {
    const node = unwrap(owner);
    if (node.type === "ThisExpression" || file.scopes.isGlobal(node, "Math")) return true;
    if ((node.type === "MemberExpression" && node.computed && !elements.includes(node)) || isAny(file, node))
      return false;
    // The compiler lets a property be read only from what is there, unless an assertion tells it to.
    return (file.isTypeScript && node === owner) || !isNullable(typeOf(file, node));
  }

  function isSafe(node: Node): boolean {
    if (node.type === "MemberExpression") return node.optional || isPresent(node.object);
    if (node.type === "BinaryExpression") return node.operator !== "in";
    if (node.type !== "CallExpression") return NEVER_THROWS.test(node.type);
    const { receiver, name } = file.callOf(node) ?? {};
    const isBuiltIn = !!receiver && /^(?:string|array|set|map)$/.test(typeOf(file, receiver).kind);
    const isConversion = /^(?:Math\.\w+|Number|String|Boolean)$/.test(file.textOf(node.callee));
    return (isConversion || (isBuiltIn && file.library.is(name, "conventional"))) && file.effectsOf(node).length === 0;
  }

  return [...subtreeOf(file, expression)].every(isSafe);
}

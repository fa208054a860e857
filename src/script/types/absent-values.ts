/** Whether a search may give `null` or `undefined`, and where a declared type does not tell. */

import { ancestorsOf, type Call, contains, originOf } from "#analysis/syntax";
import type { Node, ScriptFile } from "#script/syntax";
import { isNullable } from "./model.ts";
import { typeOf } from "./type-of.ts";

/** Whether a callback reads a property of its element before it can answer, which it could not of a missing one. */
export function needsElement(file: ScriptFile, callback: Node | undefined): boolean {
  const { parameters: [element] = [], result } = (callback && file.callbackOf(callback)) ?? {};
  if (element?.node.type === "ObjectPattern" || element?.node.type === "ArrayPattern") return true;
  const [read] = element?.variable?.reads ?? [];
  const access = read?.parent;
  if (!result || access?.type !== "MemberExpression" || access.object !== read || access.optional) return false;
  return [...ancestorsOf(file, read)].every(
    (outer) =>
      !contains(result, outer) ||
      outer.range[0] === read.range[0] ||
      (outer.type === "LogicalExpression"
        ? contains(outer.left, read)
        : /^(?:Member|Call|Binary|Unary)Expression$|^TemplateLiteral$/.test(outer.type)),
  );
}

/** The `!` after a search. It takes `null` from the type too, so it is spare only where the elements have none. */
export function spareAssertionOf(file: ScriptFile, result: Node, { receiver, args }: Call<Node>): Node | undefined {
  const { parent } = result;
  if (parent?.type !== "TSNonNullExpression" || !receiver) return undefined;
  return !typeOf(file, receiver).element().mayBeNull || needsElement(file, args[0]) ? parent : undefined;
}

/** Without `strictNullChecks`, only the form of an expression shows that it has a value. */
export function mayBeUnset(file: ScriptFile, value: Node): boolean {
  return file.hasImplicitNull && !isWorkedOut(file, value, 0);
}

const DEEPEST_CALL = 4;

function isWorkedOut(file: ScriptFile, value: Node, depth: number): boolean {
  const node = originOf(file, value);
  const isSet = (part: Node | null | undefined): boolean =>
    !!part && depth < DEEPEST_CALL && isWorkedOut(file, part, depth + 1);
  switch (node.type) {
    case "ConditionalExpression":
      return isSet(node.consequent) && isSet(node.alternate);
    case "LogicalExpression":
      return (node.operator !== "&&" || isSet(node.left)) && isSet(node.right);
    case "Identifier":
      // A flag that starts as a boolean: what is assigned to it is judged on its own.
      return isSet(file.scopes.variableOf(node)?.initializer);
    case "MemberExpression":
      return (
        file.expressionOf(node).kind === "size" && /array$|^(?:string|set|map)$/.test(typeOf(file, node.object).kind)
      );
    case "CallExpression": {
      const callee = file.callbackOf(node.callee);
      return callee ? isSet(callee.result) : !isNullable(typeOf(file, node, "syntax"));
    }
    default:
      return /Literal$|^(?:Binary|Unary|Array|Object|New)Expression$/.test(node.type);
  }
}

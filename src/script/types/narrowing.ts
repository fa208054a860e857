/** Where TypeScript knows more of a value than its declaration says. A rewrite that loses this stops compiling. */

import { factsAt } from "#analysis/flow";
import { contains, type Located, lyingIn, precedes, rootOf, subtreeOf } from "#analysis/syntax";
import type { Node, ScriptFile } from "#script/syntax";
import { fitsElementByChecker, isNarrowedByChecker } from "./checker.ts";
import { isNullable, isPrimitive } from "./model.ts";
import { typeOf } from "./type-of.ts";

/** Whether a name or property owes its type, where it stands, to a test or an assignment outside a region. */
export function narrowingOf(file: ScriptFile, node: Node, region?: Located): "sure" | "possible" | undefined {
  if (!file.isTypeScript) return undefined;
  const variable = file.scopes.variableOf(node);
  if (variable && isEvolving(variable.declarator, variable.initializer)) return "sure";
  const checked = isNarrowedByChecker(file, node);
  if (checked === false) return undefined;
  const tests = factsAt(file, node).flatMap(({ test }) => (mayNarrow(file, test, node) ? [test] : []));
  const isTestedOutside = tests.some((test) => !region || !contains(region, test));
  // A test inside the region moves along, and narrows there as it did before.
  if (checked) return isTestedOutside || tests.length === 0 ? "sure" : undefined;
  const { isUnion, kind } = typeOf(file, node, "syntax");
  const isAssigned = variable
    ? variable.writes.some((write) => precedes(write, node)) ||
      (!!variable.initializer && hasAnnotation(variable.declarator))
    : isAssignedBefore(file, node);
  if (kind === "unknown") return isTestedOutside || isAssigned ? "possible" : undefined;
  if (isUnion) return isTestedOutside || isAssigned ? "sure" : undefined;
  return isTestedOutside && (kind === "object" || kind === "iterable") ? "possible" : undefined;
}

/** `let x;`, `let x = null` and `const xs = []` take their types from what is assigned to them later. */
export function isEvolving(declarator: Node, initializer: Node | undefined): boolean {
  if (declarator.type !== "VariableDeclarator" || declarator.id.type !== "Identifier" || hasAnnotation(declarator))
    return false;
  if (!initializer) return !/^For(?:Of|In)Statement$/.test(declarator.parent.parent.type);
  if (initializer.type === "ArrayExpression") return initializer.elements.length === 0;
  return initializer.type === "Literal"
    ? initializer.raw === "null"
    : initializer.type === "Identifier" && initializer.name === "undefined";
}

/** Whether `list.includes(value)` compiles: `===` takes overlapping types, and `includes` only the element's. */
export function fitsElement(file: ScriptFile, value: Node, list: Node): boolean {
  if (!file.isTypeScript) return true;
  const [given, owner] = [typeOf(file, value), typeOf(file, list)];
  const element = owner.element();
  const isPlain = isPrimitive(element) && !element.isUnion && !owner.isReadonly && !owner.isUnion;
  return fitsElementByChecker(file, value, list) ?? (isPlain && given.kind === element.kind && !isNullable(given));
}

function hasAnnotation(declarator: Node): boolean {
  return declarator.type === "VariableDeclarator" && !!declarator.id.typeAnnotation;
}

function mayNarrow(file: ScriptFile, test: Node, node: Node): boolean {
  const expression = file.expressionOf(test);
  const isOrderTest = expression.kind === "compare" && /[<>]/.test(expression.operator);
  for (const part of subtreeOf(file, test)) {
    const { parent } = part;
    if (part.type !== node.type || !parent || !file.same(part, node)) continue;
    if (parent.type !== "MemberExpression" || parent.object !== part) {
      if (!isOrderTest && !isComparedWithPlainValue(file, part)) return true;
    } else if (parent.optional || (typeOf(file, node).isUnion && isDiscriminant(file, parent))) {
      return true;
    }
  }
  return false;
}

/** `x === y` tells nothing new where `x` is no union. */
function isComparedWithPlainValue(file: ScriptFile, node: Node): boolean {
  return node.parent?.type === "BinaryExpression" && !/^in/.test(node.parent.operator) && !typeOf(file, node).isUnion;
}

/** `shape.kind === "circle"`, `result.ok`, `node.isLeaf()`: what tells the members of a union apart. */
function isDiscriminant(file: ScriptFile, property: Node): boolean {
  const { parent } = property;
  if (parent?.type === "MemberExpression") return false;
  if (parent?.type === "CallExpression")
    return parent.callee === property && /\.is[A-Z]\w*$/.test(file.textOf(property));
  if (parent?.type !== "BinaryExpression") return true;
  const other = file.textOf(parent.left === property ? parent.right : parent.left);
  return /[=!]=/.test(parent.operator) && /^(?:["'`A-Z\d]|true$|false$|null$|undefined$)|\.[A-Z]/.test(other);
}

function isAssignedBefore(file: ScriptFile, property: Node): boolean {
  const start = file.functionOf(property)?.range[0] ?? 0;
  const root = rootOf(file, property);
  if (root && lyingIn(root.reads, { range: [start, property.range[0]] }).length === 0) return false;
  const path = file.textOf(property).replace(/\W/g, "\\$&");
  return new RegExp(`${path}\\s*(?:\\?\\?|\\|\\|)?=(?!=)`).test(file.text.slice(start, property.range[0]));
}

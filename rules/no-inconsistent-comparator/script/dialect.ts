import type { Destructuring, Dialect, Form } from "#analysis/comparators";
import { contains, isConstant, numberOf, originOf, type Variable } from "#analysis/syntax";
import { builtInMethod } from "#script/library";
import { isFunction, keyOf, type Node, type ScriptFile } from "#script/syntax";
import { typeOf } from "#script/types";

const LIMITS = new Set([
  "MAX_SAFE_INTEGER",
  "MIN_SAFE_INTEGER",
  "MAX_VALUE",
  "EPSILON",
  "POSITIVE_INFINITY",
  "NEGATIVE_INFINITY",
]);

export function scriptDialect(file: ScriptFile): Dialect<Node> {
  return {
    reader: file,
    hasTruthiness: true,
    formOf: (node) => formOf(file, node),
    typeOf(node) {
      const name = file.callOf(node)?.name ?? "";
      const isTest = name === "test" || builtInMethod(name)?.gives === "boolean";
      const isBoolean = isTest || typeOf(file, node, "syntax").kind === "boolean";
      return isBoolean ? "boolean" : undefined;
    },
    helperOf({ node }) {
      const helper = node.type === "CallExpression" ? file.callbackOf(node.callee) : undefined;
      return helper && isFunction(helper.node) && !helper.node.async && !helper.node.generator ? helper : undefined;
    },
    isOnThis: () => false,
    fixedValueOf: ({ initializer, writes }) => (writes.length === 0 ? initializer : undefined),
    destructuringOf: (variable) => destructuringOf(file, variable),
    variablesOf: (parameter) =>
      file.scopes.declaredBy(parameter.parent!).filter(({ declarator }) => contains(parameter, declarator)),
    isOneToOne: (table) => hasDistinctValues(file, originOf(file, table)),
    assertionOf: () => undefined,
  };
}

function hasDistinctValues(file: ScriptFile, table: Node): boolean {
  if (table.type !== "ObjectExpression" || table.properties.length === 0) return false;
  const values = table.properties.map((part) => (part.type === "Property" ? numberOf(file, part.value) : undefined));
  return !values.includes(undefined) && new Set(values).size === values.length;
}

function formOf(file: ScriptFile, node: Node): Form<Node> | undefined {
  switch (node.type) {
    case "UnaryExpression": {
      const { operator, argument } = node;
      if (operator === "+") return { kind: "operation", operator: "number", operands: [argument] };
      const isDoubleTilde = operator === "~" && argument.type === "UnaryExpression" && argument.operator === "~";
      return isDoubleTilde ? { kind: "operation", operator: "trunc", operands: [argument.argument] } : undefined;
    }
    case "BinaryExpression": {
      const truncates = node.operator === "|" && isConstant(file, node.right, 0);
      return truncates ? { kind: "operation", operator: "trunc", operands: [node.left] } : undefined;
    }
    case "MemberExpression": {
      const name = keyOf(node) ?? "";
      const isLimit = LIMITS.has(name) && file.scopes.isGlobal(node.object, "Number");
      return isLimit ? { kind: "constant", value: Reflect.get(Number, name) as number } : undefined;
    }
    case "Identifier":
      return node.name === "arguments" ? { kind: "unknown" } : undefined;
    case "SequenceExpression":
    case "AwaitExpression":
    case "YieldExpression":
    case "SpreadElement":
      return { kind: "unknown" };
    default:
      return undefined;
  }
}

/** A default only changes what a missing property counts as, so the name still stands for that property. */
function destructuringOf(file: ScriptFile, variable: Variable<Node>): Destructuring<Node> | undefined {
  const path: (string | number)[] = [];
  for (let part: Node | undefined = file.scopes.bindingOf(variable)?.identifiers[0]; part?.parent; part = part.parent) {
    const { parent }: { parent: Node } = part;
    if (isFunction(parent)) return { source: part, path };
    if (parent.type === "VariableDeclarator") return parent.init ? pickedFrom(parent.init, path) : undefined;
    if (parent.type === "AssignmentPattern" || parent.type === "ObjectPattern") continue;
    const step = stepInto(parent, part);
    if (step === undefined) return undefined;
    path.unshift(step);
  }
  return undefined;
}

function stepInto(pattern: Node, part: Node): string | number | undefined {
  if (pattern.type === "ArrayPattern") return (pattern.elements as (Node | null)[]).indexOf(part);
  return pattern.type === "Property" ? keyOf(pattern) : undefined;
}

/** `const [x, y] = [f(a), f(b)]` gives each name its own expression. */
function pickedFrom(source: Node, path: Destructuring<Node>["path"]): Destructuring<Node> | undefined {
  const [index, ...rest] = path;
  if (source.type !== "ArrayExpression" || typeof index !== "number") return { source, path };
  const element = source.elements[index];
  return element && source.elements.every((other) => other?.type !== "SpreadElement")
    ? { source: element, path: rest }
    : undefined;
}

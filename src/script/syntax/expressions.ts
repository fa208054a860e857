import type { Comparison, Expression } from "#analysis/syntax";
import type { ScriptFile } from "./file.ts";
import { keyOf, type Node, type NodeOf, unwrap } from "./node.ts";

const OTHER = { kind: "other" } as const;

const COMPARISONS = new Map<string, Comparison>([
  ["===", "=="],
  ["!==", "!="],
  ...(["==", "!=", "<", "<=", ">", ">="] as const).map((operator) => [operator, operator] as const),
]);

const GLOBAL_CONSTANTS = new Map([
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
]);

export function expressionOf(file: ScriptFile, node: Node): Expression<Node> {
  switch (node.type) {
    case "Literal":
      return "regex" in node && node.regex ? OTHER : { kind: "constant", value: node.value as string };
    case "TemplateLiteral":
      return node.expressions.length === 0 ? { kind: "constant", value: node.quasis[0]?.value.cooked } : OTHER;
    case "Identifier": {
      const variable = file.scopes.variableOf(node);
      if (variable) return { kind: "variable", variable };
      return GLOBAL_CONSTANTS.has(node.name) ? { kind: "constant", value: GLOBAL_CONSTANTS.get(node.name) } : OTHER;
    }
    case "UnaryExpression":
      return unaryOf(file, node);
    case "LogicalExpression": {
      const { operator, left, right } = node;
      if (operator === "??") return { kind: "binary", operator, left, right };
      return { kind: operator === "&&" ? "and" : "or", left, right };
    }
    case "BinaryExpression": {
      const { left, right } = node;
      const operator = COMPARISONS.get(node.operator);
      if (!operator) return { kind: "binary", operator: node.operator, left, right };
      const by = node.operator === "==" || node.operator === "!=" ? "loose" : "operator";
      return { kind: "compare", operator, by, left, right };
    }
    case "ConditionalExpression":
      return { kind: "choice", test: node.test, then: node.consequent, otherwise: node.alternate };
    case "AssignmentExpression":
      return { kind: "assign", operator: node.operator, target: node.left, value: node.right };
    case "UpdateExpression":
      return { kind: "assign", operator: node.operator, target: node.argument, value: undefined };
    case "MemberExpression": {
      const name = keyOf(node);
      if (name === undefined) return { kind: "element", of: node.object, index: node.property };
      return name === "length" || name === "size"
        ? { kind: "size", of: node.object }
        : { kind: "member", of: node.object, name };
    }
    case "CallExpression":
      return methodOf(file, node);
    default:
      return OTHER;
  }
}

function unaryOf(file: ScriptFile, { operator, argument }: NodeOf<"UnaryExpression">): Expression<Node> {
  if (operator === "!") return { kind: "not", operand: argument };
  const literal = unwrap(argument);
  const operand = literal.type === "Literal" || literal.type === "Identifier" ? expressionOf(file, literal) : OTHER;
  if (operand.kind === "constant") {
    if (operator === "void") return { kind: "constant", value: undefined };
    if (operator === "+" && typeof operand.value === "number") return operand;
    if (operator === "-" && (typeof operand.value === "number" || typeof operand.value === "bigint")) {
      return { kind: "constant", value: -operand.value };
    }
  }
  return operator === "-" ? { kind: "negate", operand: argument } : OTHER;
}

function methodOf(file: ScriptFile, node: Node): Expression<Node> {
  const { receiver, name, args = [] } = file.callOf(node) ?? {};
  const [value] = args;
  if (!receiver || !value || args.length > 1 || value.type === "SpreadElement") return OTHER;
  if (name === "push") return { kind: "append", target: receiver, value };
  const isFirst = name === "at" && value.type === "Literal" && value.value === 0;
  return isFirst ? { kind: "element", of: receiver, index: "first" } : OTHER;
}

import type { TSESTree } from "@typescript-eslint/utils";

export type { TSESTree as ESTree };

export type Node = TSESTree.Node;

type NodeType = `${Node["type"]}`;

export type NodeOf<Type extends NodeType> = Node extends infer Each
  ? Each extends Node
    ? `${Each["type"]}` extends Type
      ? Each
      : never
    : never
  : never;

export type FunctionNode = NodeOf<"ArrowFunctionExpression" | "FunctionExpression" | "FunctionDeclaration">;

export function isFunction(node: Node): node is FunctionNode {
  const { type } = node;
  return type === "ArrowFunctionExpression" || type === "FunctionExpression" || type === "FunctionDeclaration";
}

type Wrapper = NodeOf<
  "TSAsExpression" | "TSNonNullExpression" | "TSSatisfiesExpression" | "TSTypeAssertion" | "ChainExpression"
>;

function isWrapper(node: Node): node is Wrapper {
  switch (node.type) {
    case "TSAsExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
    case "ChainExpression":
      return true;
    default:
      return false;
  }
}

export function unwrap(node: Node): Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The node with the assertions around it: the opposite of `unwrap`. */
export function withWrappers(node: Node): Node {
  let outer = node;
  while (outer.parent && isWrapper(outer.parent) && outer.parent.expression === outer) outer = outer.parent;
  return outer;
}

/** The name in `a.name`, `a["name"]` or `{ name: … }`, where it is fixed. */
export function keyOf(node: NodeOf<"MemberExpression"> | { key: Node; computed?: boolean }): string | undefined {
  const key = "property" in node ? node.property : node.key;
  if (key.type === "Literal") return typeof key.value === "string" ? key.value : undefined;
  if (node.computed) return undefined;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" ? key.name : undefined;
}

/** Whether the expression is assigned to, counted up or down, or deleted. */
export function isWritten(node: Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  switch (parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === outer;
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return parent.value === outer && parent.parent.type === "ObjectPattern";
    default:
      return false;
  }
}

/** Whether a `?.` in the chain that ends at the node can skip it. */
export function isOptionalChain(node: Node): boolean {
  for (let link = unwrap(node); ;) {
    if (link.type !== "CallExpression" && link.type !== "MemberExpression") return false;
    if (link.optional) return true;
    link = unwrap(link.type === "CallExpression" ? link.callee : link.object);
  }
}

/** Whether only the truth of the value matters where it stands. */
export function isTested(node: Node): boolean {
  for (let operand = withWrappers(node); ;) {
    const { parent } = operand;
    switch (parent?.type) {
      case "IfStatement":
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "ConditionalExpression":
        return parent.test === operand;
      case "UnaryExpression":
        return parent.operator === "!";
      case "LogicalExpression":
        if (parent.operator === "??") return false;
        operand = withWrappers(parent);
        break;
      default:
        return false;
    }
  }
}

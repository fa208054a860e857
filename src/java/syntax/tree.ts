/** Questions that the shape of the tree answers. Nothing here recurses, since generated code nests deeply. */

import type { JavaNode } from "./node.ts";

const LOOPS = new Set(["for_statement", "enhanced_for_statement", "while_statement", "do_statement"]);
const CLASS_BODIES = new Set(["class_body", "interface_body", "enum_body", "annotation_type_body"]);
const CLASSES = /^(?:class|interface|enum|record|annotation_type)_declaration$/;
const STATEMENT_LISTS = new Set(["block", "constructor_body", "switch_block_statement_group"]);
const FUNCTIONS = new Set([
  "lambda_expression",
  "method_declaration",
  "constructor_declaration",
  "compact_constructor_declaration",
  "static_initializer",
  "field_declaration",
  "constant_declaration",
  "enum_constant",
]);

export function isLoop(node: JavaNode): boolean {
  return LOOPS.has(node.type);
}

export function isClassBody(node: JavaNode): boolean {
  return CLASS_BODIES.has(node.type);
}

export function isClassDeclaration(node: JavaNode): boolean {
  return CLASSES.test(node.type);
}

export function isStatementList(node: JavaNode): boolean {
  return STATEMENT_LISTS.has(node.type);
}

/** A method, constructor, lambda, initializer block or field declaration. */
export function isFunction(node: JavaNode): boolean {
  if (node.type !== "block") return FUNCTIONS.has(node.type);
  return node.parent?.type === "class_body" || node.parent?.type === "enum_body_declarations";
}

/** The nearest node around this one that passes the test. */
export function enclosing(node: JavaNode, test: (ancestor: JavaNode) => boolean): JavaNode | undefined {
  let ancestor = node.parent;
  while (ancestor && !test(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

/** The node and all below it, in source order. The walk stays out of a node that `enters` turns down. */
export function descendantsOf(node: JavaNode, enters: (node: JavaNode) => boolean = () => true): JavaNode[] {
  const found: JavaNode[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    found.push(next);
    if (!enters(next)) continue;
    for (let index = next.children.length - 1; index >= 0; index--) pending.push(next.children[index]!);
  }
  return found;
}

/** What runs when the node is evaluated: its descendants outside lambdas and classes. */
export function evaluatedNodesOf(node: JavaNode): JavaNode[] {
  return descendantsOf(node, (inner) => inner.type !== "lambda_expression" && !isClassBody(inner));
}

/** Casts stay: they convert, throw, and decide what compiles. */
export function unwrap(node: JavaNode): JavaNode {
  let inner = node;
  while (inner.type === "parenthesized_expression" && inner.children[0]) inner = inner.children[0];
  return inner;
}

export function withParentheses(node: JavaNode): JavaNode {
  let outer = node;
  while (outer.parent?.type === "parenthesized_expression") outer = outer.parent;
  return outer;
}

export function hasModifier(declaration: JavaNode | undefined, modifier: string): boolean {
  return declaration?.childOfType("modifiers")?.children.some(({ text }) => text === modifier) ?? false;
}

/** The arguments of a call or of `new`. */
export function argumentsOf(node: JavaNode): readonly JavaNode[] {
  return node.field("arguments")?.children ?? [];
}

/** The parameters of a method, constructor, record or lambda. */
export function parametersOf(node: JavaNode): readonly JavaNode[] {
  const list = node.field("parameters");
  if (list?.type === "identifier") return [list];
  return list?.children.filter(({ type }) => type !== "receiver_parameter") ?? [];
}

/** The last name of a written type: `Entry` for `Map.Entry<K, V>`. */
export function simpleNameOf(type: JavaNode): string {
  const raw = type.type === "generic_type" ? type.children[0]! : type;
  return (raw.type === "scoped_type_identifier" ? raw.children.at(-1)! : raw).text;
}

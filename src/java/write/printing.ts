import { type JavaFile, type JavaNode, unwrap } from "#java/syntax";
import { type Code, Precedence, precedenceOfOperator, within } from "#rewrite";

/** The node's text without the parentheses around it. */
export function codeOf(_file: JavaFile, node: JavaNode): Code {
  const inner = unwrap(node);
  return { text: inner.text, precedence: precedenceOf(inner), quotes: [{ node: inner, omitted: [], bound: [] }] };
}

export function precedenceOf(node: JavaNode): number {
  switch (node.type) {
    case "assignment_expression":
    case "lambda_expression":
      return Precedence.assignment;
    case "ternary_expression":
      return Precedence.choice;
    case "binary_expression":
      return precedenceOfOperator(node.operator!);
    case "instanceof_expression":
      return Precedence.relation;
    case "unary_expression":
    case "cast_expression":
    case "switch_expression":
      return Precedence.unary;
    case "update_expression":
      return node.children[0]!.range[0] === node.range[0] ? Precedence.postfix : Precedence.unary;
    // `new int[n][0]` is no element of `new int[n]`.
    case "array_creation_expression":
      return Precedence.postfix;
    default:
      return Precedence.primary;
  }
}

/** The text that replaces the node, in parentheses only where its place needs them. */
export function fitInto(file: JavaFile, node: JavaNode, code: Code): string {
  // `-` before `-x` would read as `--`, and `(Integer) -x` as a subtraction.
  const mayMerge = node.parent?.type === "cast_expression" || /[+-]/.test(file.text.charAt(node.range[0] - 1));
  return mayMerge && /^[+-]/.test(code.text) ? `(${code.text})` : within(precedenceNeededAt(node), code);
}

function precedenceNeededAt(node: JavaNode): number {
  const { parent } = node;
  const isFirst = parent?.children[0] === node;
  switch (parent?.type) {
    case "parenthesized_expression":
      return Precedence.sequence;
    case "binary_expression": {
      const isAssociative = parent.operator === "&&" || parent.operator === "||";
      return precedenceOf(parent) + (isFirst || isAssociative ? 0 : 1);
    }
    case "ternary_expression":
      return isFirst ? Precedence.or : Precedence.choice;
    case "instanceof_expression":
    case "unary_expression":
    case "cast_expression":
      return precedenceOf(parent);
    case "method_invocation":
    case "method_reference":
    case "field_access":
    case "array_access":
    case "update_expression":
    case "object_creation_expression":
      return isFirst ? Precedence.primary : Precedence.assignment;
    default:
      // The parentheses of `if (…)` and `while (…)` are a node too, and stay when that node is replaced.
      return node.type === "parenthesized_expression" && ownsParentheses(node) ? Infinity : Precedence.assignment;
  }
}

function ownsParentheses(node: JavaNode): boolean {
  const parent = node.parent!;
  if (parent.type === "synchronized_statement") return true;
  return parent.type !== "for_statement" && parent.field("condition") === node;
}

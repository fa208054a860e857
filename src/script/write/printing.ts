import { type Code, madeOf, Precedence, precedenceOfOperator, within } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { styleOf } from "./style.ts";

export function codeOf(file: ScriptFile, node: Node): Code {
  return { text: file.textOf(node), precedence: precedenceOf(node), quotes: [{ node, omitted: [], bound: [] }] };
}

/** `(x) => body`, with the parameters as they are written. It proves nothing: an autofix takes `steps.callback`. */
export function arrow(file: ScriptFile, parameters: readonly string[], body: Code): Code {
  const [only = ""] = parameters;
  const isBare = parameters.length === 1 && /^[\w$]+$/.test(only) && !styleOf(file).parenthesizesParameter;
  const text = body.text.startsWith("{") ? `(${body.text})` : within(Precedence.assignment, body);
  const head = isBare ? only : `(${parameters.join(", ")})`;
  return { ...madeOf([body], `${head} => ${text}`, Precedence.assignment), quotes: [] };
}

/** The text of code in the place of an expression, with the parentheses and the semicolon that the place needs. */
export function fitted(file: ScriptFile, node: Node, code: Code): string {
  const { sourceCode } = file;
  const hasParentheses =
    sourceCode.getTokenBefore(node)?.value === "(" && sourceCode.getTokenAfter(node)?.value === ")";
  const text = within(hasParentheses ? Precedence.assignment : neededAt(node, code), code);
  const touchesWord = /[\w$]/.test(file.text.charAt(node.range[0] - 1)) && /^[\w$]/.test(text);
  return (touchesWord ? " " : "") + (opensStatement(node) ? asStatementStart(file, node, text) : text);
}

/** Code that opens with a bracket would continue a line before it that has no semicolon. */
function asStatementStart(file: ScriptFile, node: Node, text: string): string {
  const before = file.sourceCode.getTokenBefore(node);
  if (!before || !/^[([`+/-]/.test(text) || /^[;{:]$/.test(before.value)) return text;
  let statement = node;
  while (statement.parent && !statement.type.endsWith("Statement")) statement = statement.parent;
  return statement.parent && file.statementOf(statement.parent).kind === "block" ? `;${text}` : text;
}

function opensStatement(node: Node): boolean {
  let outer = node.parent;
  while (outer && outer.type !== "ExpressionStatement" && outer.range[0] === node.range[0]) outer = outer.parent;
  return outer?.type === "ExpressionStatement" && outer.range[0] === node.range[0];
}

function neededAt(node: Node, code: Code): number {
  const parent = node.parent?.type === "ChainExpression" ? node.parent.parent : node.parent;
  const isAt = (part: Node): boolean => part.range[0] === node.range[0];
  switch (parent?.type) {
    case "MemberExpression":
      if (!isAt(parent.object)) return Precedence.sequence;
      return parent.optional && code.text.includes("?.") ? Precedence.postfix : Precedence.primary;
    case "CallExpression":
    case "NewExpression":
      return isAt(parent.callee) ? Precedence.primary : Precedence.assignment;
    case "TaggedTemplateExpression":
    case "TSNonNullExpression":
      return Precedence.primary;
    case "UnaryExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
      return Precedence.unary;
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return Precedence.shift;
    case "BinaryExpression":
    case "LogicalExpression": {
      const own = precedenceOfOperator(parent.operator);
      if (parent.operator === "**") return Precedence.postfix;
      if (parent.operator === "??") return code.precedence === own ? own : Precedence.bitOr;
      return isAt(parent.left) || parent.type === "LogicalExpression" ? own : own + 1;
    }
    case "ConditionalExpression":
      return isAt(parent.test) ? Precedence.nullish : Precedence.assignment;
    default:
      return Precedence.assignment;
  }
}

export function precedenceOf(node: Node): number {
  switch (node.type) {
    case "SequenceExpression":
      return Precedence.sequence;
    case "AssignmentExpression":
    case "ArrowFunctionExpression":
    case "YieldExpression":
      return Precedence.assignment;
    case "ConditionalExpression":
      return Precedence.choice;
    case "LogicalExpression":
    case "BinaryExpression":
      return precedenceOfOperator(node.operator);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return Precedence.relation;
    case "UnaryExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
      return Precedence.unary;
    case "UpdateExpression":
      return Precedence.postfix;
    // What follows `a?.b` would be skipped with it, and a dot after a number would be its point.
    case "ChainExpression":
      return Precedence.postfix;
    case "Literal":
      return typeof node.value === "number" ? Precedence.postfix : Precedence.primary;
    case "NewExpression":
      return node.callee.range[1] === node.range[1] ? Precedence.postfix : Precedence.primary;
    default:
      return Precedence.primary;
  }
}

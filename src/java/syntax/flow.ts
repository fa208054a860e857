import type { JavaNode } from "./node.ts";
import { enclosing, isFunction, isLoop, isStatementList } from "./tree.ts";

const JUMPS = /^(?:return|throw|break|continue|yield)_statement$/;

/** Whether every path through the statement visibly ends in a jump. */
export function alwaysJumps(statement: JavaNode | undefined): boolean {
  const pending = [statement];
  while (pending.length > 0) {
    const next = pending.pop();
    if (!next) return false;
    if (isStatementList(next)) pending.push(next.children.at(-1));
    else if (next.type === "if_statement") pending.push(next.field("consequence"), next.field("alternative"));
    else if (!JUMPS.test(next.type)) return false;
  }
  return true;
}

/** What a `break`, `continue`, `yield` or `return` leaves or goes on with. A label on a loop stands for the loop. */
export function jumpTargetOf(jump: JavaNode): JavaNode | undefined {
  if (jump.type === "return_statement") return enclosing(jump, isFunction);
  if (jump.type === "yield_statement") {
    return enclosing(jump, (node) => node.type === "switch_expression" && !isSwitchStatement(node));
  }
  const label = jump.children[0]?.text;
  if (label === undefined) {
    const isBreak = jump.type === "break_statement";
    return enclosing(jump, (node) => isLoop(node) || (isBreak && node.type === "switch_expression"));
  }
  const labelled = enclosing(jump, (node) => node.type === "labeled_statement" && node.children[0]?.text === label);
  let body = labelled;
  while (body?.type === "labeled_statement") body = body.children[1];
  return body && isLoop(body) ? body : labelled;
}

/** The grammar has one node type for the statement and the expression. */
export function isSwitchStatement({ type, parent }: JavaNode): boolean {
  if (type !== "switch_expression" || !parent) return false;
  if (parent.type === "expression_statement") return parent.parent?.type !== "switch_rule";
  return isStatementList(parent) || /^(?:if|labeled|while|do|for|enhanced_for)_statement$/.test(parent.type);
}

/** Whether the expression is a whole statement. The grammar also calls the result of `case A -> value;` one. */
export function isStatementExpression({ parent }: JavaNode): boolean {
  if (parent?.type !== "expression_statement") return false;
  const rule = parent.parent;
  return rule?.type !== "switch_rule" || isSwitchStatement(rule.parent!.parent!);
}

/** The one statement of a block, or the code that stands in the place of a block. */
export function onlyStatementOf(body: JavaNode | undefined): JavaNode | undefined {
  if (body?.type !== "block") return body;
  return body.children.length === 1 ? body.children[0] : undefined;
}

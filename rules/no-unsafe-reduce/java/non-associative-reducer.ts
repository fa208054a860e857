import { variableOf } from "#analysis/syntax";
import type { JavaFile, JavaNode } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

export function nonAssociativeReducer(file: JavaFile, combiner: JavaNode): Finding<MessageId> | undefined {
  return takesElement(file, combiner) ? { at: combiner, messageId: "notAssociative" } : undefined;
}

/** `a - b`, `a + 1`, `a + b * b`: the second parameter is treated as an element, not as a partial result. */
function takesElement(file: JavaFile, combiner: JavaNode): boolean {
  const { result, parameters = [] } = file.callbackOf(combiner) ?? {};
  const expression = result && file.expressionOf(result);
  if (expression?.kind !== "binary" || variableOf(file, expression.left) !== parameters[0]?.variable) return false;
  const { operator, right } = expression;
  if (operator === "-" || operator === "/") return true;
  const term = file.expressionOf(right);
  return operator === "+" && (term.kind === "constant" || (term.kind === "binary" && /^[*/]$/.test(term.operator)));
}

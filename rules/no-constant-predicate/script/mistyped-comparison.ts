/** Comparisons that a script accepts, and whose outcome no value can change. */

import { type Formula, testsIn } from "#analysis/predicates";
import { type Expression, numberOf } from "#analysis/syntax";
import { quote } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import type { Found } from "../predicate.ts";

type Comparison = Extract<Expression<Node>, { kind: "compare" }>;

export function mistypedComparison(file: ScriptFile, conditions: readonly Formula<Node>[]): Found | undefined {
  for (const { node } of conditions.flatMap((condition) => [...testsIn(condition)])) {
    const test = file.expressionOf(node);
    if (test.kind !== "compare") continue;
    const isOfNaN = test.right.type === "Identifier" && file.scopes.isGlobal(test.right, "NaN");
    const outcome = isOfNaN ? test.operator === "!=" : outcomeForBoolean(file, test);
    if (outcome === undefined) continue;
    const data = { outcome: String(outcome), subject: quote(file.textOf(test.left)) };
    return { at: node, messageId: isOfNaN ? "comparesNaN" : "comparesBoolean", data };
  }
  return undefined;
}

/** `0 < x < 10` and `!kind === "file"` compare a boolean. */
function outcomeForBoolean(file: ScriptFile, { left, right, operator, by }: Comparison): boolean | undefined {
  if (!/^(?:compare|not)$/.test(file.expressionOf(left).kind)) return undefined;
  if (operator === "==" || operator === "!=") {
    const other = file.expressionOf(right);
    const isOfOtherType = by === "operator" && other.kind === "constant" && typeof other.value !== "boolean";
    return isOfOtherType ? operator === "!=" : undefined;
  }
  const bound = numberOf(file, right);
  if (bound === undefined || (bound >= 0 && bound <= 1)) return undefined;
  return operator.startsWith("<") === bound > 1;
}

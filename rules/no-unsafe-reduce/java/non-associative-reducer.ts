import { numberOf } from "#analysis/syntax";
import { type JavaFile, type JavaNode, valueOf } from "#java/syntax";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

const ARITHMETIC: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
};

/** Stands for a variable from outside the reducer. */
const SOME_NUMBER = 1.7;

/** `a - b`, `sum + x * x`, `31 * hash + x`: three numbers give another result when they are grouped the other way. */
export function nonAssociativeReducer(file: JavaFile, combiner: JavaNode): Finding<MessageId> | undefined {
  const { result, parameters = [] } = file.callbackOf(combiner) ?? {};
  if (!result) return undefined;
  const evaluate = (node: JavaNode, args: readonly number[]): number => {
    const expression = file.expressionOf(node);
    if (expression.kind === "variable") {
      const given = args[parameters.findIndex(({ variable }) => variable === expression.variable)];
      return given ?? numberOf(file, valueOf(file, node)) ?? SOME_NUMBER;
    }
    if (expression.kind !== "binary") return numberOf(file, node) ?? NaN;
    return ARITHMETIC[expression.operator]?.(evaluate(expression.left, args), evaluate(expression.right, args)) ?? NaN;
  };
  const apply = (...args: number[]): number => evaluate(result, args);
  const gap = Math.abs(apply(apply(2, 5), 11) - apply(2, apply(5, 11)));
  return gap > 1e-6 ? { at: combiner, messageId: "notAssociative" } : undefined;
}

import { callOn, fromName, numberOf, variableOf } from "#analysis/syntax";
import { isDescending, type Sort } from "#java/idioms";
import { isEffectivelyFinal, isPrimitive, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { isStaticCall, streamKindOf, typeOf } from "#java/types";
import { freshName, stepsOf } from "#java/write";
import { binary, Precedence, primary, replace, type Rewrite, suggestOnly, within, write } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { arePure, stepsAfter } from "./steps.ts";

interface Countdown {
  readonly range: JavaCall;
  readonly from: JavaNode;
  readonly to: JavaNode;
  /** The first and the last of the stages that turn the range round. */
  readonly first: JavaCall;
  readonly last: JavaNode;
  readonly isBoxed: boolean;
}

/** `range(a, b).boxed().sorted(reverseOrder())` and `range(a, b).map(i -> -i).sorted().map(i -> -i)` */
export function countdown(file: JavaFile, sort: Sort): Finding<MessageId> | undefined {
  const found = sort.kind === "stream" ? countdownOf(file, sort) : undefined;
  return found && { at: fromName(sort.call), messageId: "countdown", rewrites: [asArithmetic(file, found)] };
}

function countdownOf(file: JavaFile, { call, subject, comparator }: Sort): Countdown | undefined {
  const first = file.callOf(subject);
  const range = first?.receiver && file.callOf(first.receiver);
  if (!first || !range || !/^range(?:Closed)?$/.test(range.name)) return undefined;
  const [from, to] = range.args;
  const isOfJdk = ["Int", "Long"].some((kind) => isStaticCall(file, range, `java.util.stream.${kind}Stream`));
  if (!from || !to || !isOfJdk) return undefined;
  if (comparator) {
    const isBoxed = first.name === "boxed" && isDescending(file, comparator);
    return isBoxed ? { range, from, to, first, last: call.node, isBoxed } : undefined;
  }
  const after = callOn(file, call.node);
  const isNegatedTwice = !!after && negates(file, first) && negates(file, after);
  return isNegatedTwice ? { range, from, to, first, last: after.node, isBoxed: false } : undefined;
}

/** `range(0, n)` counts down as `n - 1 - i`. None from a number such as 2000, where arithmetic hides what is meant. */
function asArithmetic(file: JavaFile, { range, from, to, first, last, isBoxed }: Countdown): Rewrite | undefined {
  const start = numberOf(file, from);
  if (start !== undefined && start !== 0 && start !== 1) return undefined;
  const steps = stepsOf(file);
  const name = freshName(file, last, "i", "index");
  const tail = isBoxed ? ".boxed()" : "";
  const high = steps.printer.code(to);
  const isClosed = range.name === "rangeClosed";
  const label = "Count down with `map()`.";
  const low = steps.printer.code(from);
  if ([from, to].every((bound) => isStable(file, bound, last))) {
    const top = isClosed ? high : binary(high, "-", primary("1"));
    const step = start === 0 ? primary(name) : binary(primary(name), "-", low);
    const mapper = steps.callback([name], binary(top, "-", step), last);
    return { label, edits: [replace(fromName(first, last), write`map(${mapper})${tail}`)], caveats: [] };
  }
  // The bounds cannot be read again later, so the range itself runs over the negated numbers.
  const least = isClosed ? `-${within(Precedence.postfix, high)}` : binary(primary("1"), "-", high).text;
  const isSafe = start !== undefined && file.expressionOf(to).kind === "size";
  return {
    label,
    edits: [
      replace(
        fromName(range, last),
        `rangeClosed(${least}, ${start === 0 ? "0" : `-${within(Precedence.postfix, low)}`}).map(${name} -> -${name})${tail}`,
      ),
    ],
    caveats: [!isSafe && suggestOnly("This assumes that the bounds are far from the least value of their type.")],
  };
}

function negates(file: JavaFile, { name, args: [mapper] }: JavaCall): boolean {
  const callback = name === "map" && mapper ? file.callbackOf(mapper) : undefined;
  const operand = callback?.result && negatedBy(file, callback.result);
  return !!operand && variableOf(file, operand) === callback?.parameters[0]?.variable;
}

/** The `x` of `-x`, `x * -1` or `-1 * x`. */
function negatedBy(file: JavaFile, node: JavaNode): JavaNode | undefined {
  const expression = file.expressionOf(node);
  if (expression.kind === "negate") return expression.operand;
  if (expression.kind !== "binary" || expression.operator !== "*") return undefined;
  if (numberOf(file, expression.right) === -1) return expression.left;
  return numberOf(file, expression.left) === -1 ? expression.right : undefined;
}

/** Whether a bound has the same value when a lambda reads it, which is while the later stages run. */
function isStable(file: JavaFile, bound: JavaNode, last: JavaNode): boolean {
  const expression = file.expressionOf(bound);
  if (expression.kind === "constant") return true;
  if (expression.kind === "variable")
    return isEffectivelyFinal(file, expression.variable) && isPrimitive(typeOf(file, bound));
  if (expression.kind === "binary")
    return isStable(file, expression.left, last) && isStable(file, expression.right, last);
  const list = expression.kind === "size" ? variableOf(file, expression.of) : undefined;
  if (expression.kind !== "size" || !list || !isEffectivelyFinal(file, list)) return false;
  if (typeOf(file, expression.of)?.name === "[]") return true;
  const later = stepsAfter(file, last);
  if (later.some(({ name }) => /terator$/.test(name)) || !arePure(file, later)) return false;
  return !streamKindOf(file, later.at(-1)?.node ?? last);
}

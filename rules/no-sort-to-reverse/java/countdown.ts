import { callOn, fromName, numberOf, variableOf } from "#analysis/syntax";
import { isDescending, type Sort } from "#java/idioms";
import { isEffectivelyFinal, isPrimitive, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { isStaticCall, streamKindOf, typeOf } from "#java/types";
import { codeOf, freshName } from "#java/write";
import { binary, type Code, Precedence, primary, replace, type Rewrite, suggestOnly, within } from "#rewrite";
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

function asArithmetic(file: JavaFile, found: Countdown): Rewrite {
  const { range, from, to, first, last, isBoxed } = found;
  const name = freshName(file, last, "i", "index");
  const tail = isBoxed ? ".boxed()" : "";
  const [low, high] = [codeOf(file, from), codeOf(file, to)];
  const start = numberOf(file, from);
  const isClosed = range.name === "rangeClosed";
  const label = "Count down with `map()`.";
  if ([from, to].every((bound) => isStable(file, bound, last)) && !mayOverflow(file, found)) {
    const offset = (start ?? 0) - (isClosed ? 0 : 1);
    const top = start === undefined ? plus(binary(low, "+", high), offset) : plus(high, offset, numberOf(file, to));
    return {
      label,
      edits: [replace(fromName(first, last), `map(${name} -> ${binary(top, "-", primary(name)).text})${tail}`)],
      caveats: [],
    };
  }
  // The bounds cannot be read again later, so the range itself runs over the negated numbers.
  const negated = (bound: Code): string => `-${within(Precedence.postfix, bound)}`;
  const bounds = `${isClosed ? negated(high) : binary(primary("1"), "-", high).text}, ${start === 0 ? "0" : negated(low)}`;
  const isSafe = (start ?? -1) >= 0 && file.expressionOf(to).kind === "size";
  return {
    label,
    edits: [replace(fromName(range, last), `rangeClosed(${bounds}).map(${name} -> -${name})${tail}`)],
    caveats: [!isSafe && suggestOnly("This assumes that the bounds are far from the least value of their type.")],
  };
}

/** A sum of two `int`s could overflow before it is widened to `long`. */
function mayOverflow(file: JavaFile, { range, from, to }: Countdown): boolean {
  const isSum = numberOf(file, from) !== 0 && numberOf(file, to) === undefined;
  const hasLongBound = [from, to].some((bound) => typeOf(file, bound)?.name === "long");
  return isSum && !hasLongBound && streamKindOf(file, range.node)?.kind === "long";
}

/** `constant` is the value of the code, where that is known. */
function plus(code: Code, offset: number, constant?: number): Code {
  if (constant !== undefined && Math.abs(constant + offset) < 2 ** 31) return primary(String(constant + offset));
  return offset === 0 ? code : binary(code, offset < 0 ? "-" : "+", primary(String(Math.abs(offset))));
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

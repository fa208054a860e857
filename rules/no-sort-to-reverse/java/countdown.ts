import { callOn, fromName, numberOf, variableOf } from "#analysis/syntax";
import { callEffectsOf } from "#java/effects";
import { isDescending, type Sort } from "#java/idioms";
import { isEffectivelyFinal, isPrimitive, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { isStaticCall, streamKindOf, typeOf } from "#java/types";
import { codeOf, freshName } from "#java/write";
import { binary, type Code, Precedence, primary, replace, type Rewrite, suggestOnly, within } from "#rewrite";

/** `range(a, b).boxed().sorted(reverseOrder())` and `range(a, b).map(i -> -i).sorted().map(i -> -i)` */
export function countdownOf(file: JavaFile, { call, subject, comparator }: Sort): Rewrite | undefined {
  const before = file.callOf(subject);
  const range = before?.receiver && file.callOf(before.receiver);
  const [from, to] = range?.args ?? [];
  if (!before || !range || !from || !to || !/^range(?:Closed)?$/.test(range.name)) return undefined;
  if (!["Int", "Long"].some((kind) => isStaticCall(file, range, `java.util.stream.${kind}Stream`))) return undefined;
  const after = callOn(file, call.node);
  const isBoxed = before.name === "boxed" && !!comparator && isDescending(file, comparator);
  if (!isBoxed && !(negates(file, before) && !comparator && after && negates(file, after))) return undefined;

  const last = isBoxed ? call.node : (after?.node ?? call.node);
  const name = freshName(file, last, "i", "index");
  const tail = isBoxed ? ".boxed()" : "";
  const [low, high] = [codeOf(file, from), codeOf(file, to)];
  const startsAtZero = numberOf(file, from) === 0;
  const isClosed = range.name === "rangeClosed";
  const label = "Count down with `map()`.";
  // A sum of two `int`s could overflow before it is widened to `long`.
  const mayOverflow =
    streamKindOf(file, range.node)?.kind === "long" &&
    !startsAtZero &&
    numberOf(file, to) === undefined &&
    ![from, to].some((bound) => typeOf(file, bound)?.name === "long");
  if ([from, to].every((bound) => isSteady(file, bound, last)) && !mayOverflow) {
    const offset = (numberOf(file, from) ?? 0) - (isClosed ? 0 : 1);
    const top = plus(
      file,
      numberOf(file, from) === undefined ? binary(low, "+", high) : high,
      offset,
      numberOf(file, from) === undefined ? undefined : to,
    );
    return {
      label,
      edits: [replace(fromName(before, last), `map(${name} -> ${binary(top, "-", primary(name)).text})${tail}`)],
      caveats: [],
    };
  }
  // The bounds cannot be read again later, so the range itself runs over the negated numbers.
  const negated = (bound: Code): string => `-${within(Precedence.postfix, bound)}`;
  const bounds = `${isClosed ? negated(high) : binary(primary("1"), "-", high).text}, ${startsAtZero ? "0" : negated(low)}`;
  const isSafe = (numberOf(file, from) ?? -1) >= 0 && file.expressionOf(to).kind === "size";
  return {
    label,
    edits: [replace(fromName(range, last), `rangeClosed(${bounds}).map(${name} -> -${name})${tail}`)],
    caveats: [!isSafe && suggestOnly("This assumes that the bounds are far from the least value of their type.")],
  };
}

function plus(file: JavaFile, code: Code, offset: number, node: JavaNode | undefined): Code {
  const constant = numberOf(file, node);
  if (constant !== undefined && Math.abs(constant + offset) < 2 ** 31) return primary(String(constant + offset));
  return offset === 0 ? code : binary(code, offset < 0 ? "-" : "+", primary(String(Math.abs(offset))));
}

function negates(file: JavaFile, { name, args: [mapper] }: JavaCall): boolean {
  const callback = name === "map" && mapper ? file.callbackOf(mapper) : undefined;
  const result = callback?.result && file.expressionOf(callback.result);
  const isProduct = result?.kind === "binary" && result.operator === "*";
  const operand =
    result?.kind === "negate"
      ? result.operand
      : isProduct && [result.left, result.right].find((_, i, sides) => numberOf(file, sides[1 - i]) === -1);
  return !!operand && variableOf(file, operand) === callback?.parameters[0]?.variable;
}

/** Whether a bound has the same value when a lambda reads it, which is while the later stages run. */
function isSteady(file: JavaFile, bound: JavaNode, last: JavaNode): boolean {
  const expression = file.expressionOf(bound);
  if (expression.kind === "constant") return true;
  if (expression.kind === "variable")
    return isEffectivelyFinal(file, expression.variable) && isPrimitive(typeOf(file, bound));
  if (expression.kind === "binary")
    return isSteady(file, expression.left, last) && isSteady(file, expression.right, last);
  const list = expression.kind === "size" ? variableOf(file, expression.of) : undefined;
  if (expression.kind !== "size" || !list || !isEffectivelyFinal(file, list)) return false;
  if (typeOf(file, expression.of)?.name === "[]") return true;
  let end = last;
  for (let step = callOn(file, end); step && streamKindOf(file, end); step = callOn(file, end)) {
    const isFunction = (arg: JavaNode): boolean => !isPrimitive(typeOf(file, arg));
    if (/terator$/.test(step.name) || step.args.some((arg) => isFunction(arg) && callEffectsOf(file, arg).length > 0))
      return false;
    end = step.node;
  }
  return !streamKindOf(file, end);
}

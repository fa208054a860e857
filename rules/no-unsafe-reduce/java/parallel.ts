/** A parallel stream folds each of its parts from the seed, and then folds the partial results. */

import { callOn, type Constant, rootOf, variableOf } from "#analysis/syntax";
import { type JavaCall, type JavaFile, type JavaNode, unboxed, valueOf } from "#java/syntax";
import { methodReferenceOf, typeOf } from "#java/types";
import { codeOf, fitInto } from "#java/write";
import { applyEdits, binary, call as callCode, primary, quote, replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

type Found = Finding<MessageId>;

/** `max`, `min`, `&&` and `||` are not here: applying their seed twice changes nothing. */
const OPERATORS = new Map([
  ["sum", "+"],
  ["addExact", "+"],
  ["concat", "+"],
  ["add", "+"],
  ["multiplyExact", "*"],
  ["multiply", "*"],
]);

/** `fold` is `reduce` or `Collectors.reducing`, and `terminal` the call that runs it. */
export function parallelFault(file: JavaFile, fold: JavaCall, terminal: JavaNode): Found | undefined {
  const [seed, step] = fold.args;
  const joiner = fold.args.at(-1);
  if (!seed || !step || !joiner) return undefined;
  if (fold.name === "reduce" && changesAccumulator(file, step)) return { at: seed, messageId: "sharedSeed" };
  if (isLopsided(file, joiner)) return { at: joiner, messageId: "notAssociative" };
  const operator = operatorOf(file, joiner);
  const identity = operator && identityInPlaceOf(file, seed, operator);
  if (!operator || !identity) return undefined;
  const folded = primary(applyEdits(file.text, terminal.range, [replace(seed, identity)]));
  const isObject = identity.includes("Big");
  const code = isObject
    ? callCode(codeOf(file, seed), operator === "+" ? "add" : "multiply", folded)
    : binary(codeOf(file, seed), operator, folded);
  const rewrite = (isObject || !callOn(file, terminal)) &&
    terminal.parent?.type !== "expression_statement" && {
      label: `Start from \`${identity}\`.`,
      edits: [replace(terminal, fitInto(file, terminal, code))],
      caveats: [suggestOnly("The seed then counts once.")],
    };
  return { at: seed, messageId: "notIdentity", data: { identity, seed: quote(seed.text) }, rewrites: [rewrite] };
}

function changesAccumulator(file: JavaFile, step: JavaNode): boolean {
  const reference = methodReferenceOf(file, step);
  if (reference) return reference.name === "append" && reference.receiver.text === "StringBuilder";
  const callback = file.callbackOf(step);
  const accumulator = callback?.parameters[0]?.variable;
  if (!callback || !accumulator || accumulator.writes.length > 0) return false;
  // A call on a value such as `BigDecimal` makes a new one, which only a statement throws away.
  return file.effectsOf(callback.body).some((effect) => {
    if (effect.kind !== "mutation" || rootOf(file, effect.target) !== accumulator) return false;
    return effect.node.parent?.type === "expression_statement" || file.callOf(effect.node)?.name === "append";
  });
}

/** `a - b`, `a + 1`, `a + b * b`: the second parameter is treated as an element, not as a partial result. */
function isLopsided(file: JavaFile, joiner: JavaNode): boolean {
  const { result, parameters = [] } = file.callbackOf(joiner) ?? {};
  const expression = result && file.expressionOf(result);
  if (expression?.kind !== "binary" || variableOf(file, expression.left) !== parameters[0]?.variable) return false;
  const { operator, right } = expression;
  if (operator === "-" || operator === "/") return true;
  const term = file.expressionOf(right);
  return operator === "+" && (term.kind === "constant" || (term.kind === "binary" && /^[*/]$/.test(term.operator)));
}

function operatorOf(file: JavaFile, joiner: JavaNode): string | undefined {
  const reference = methodReferenceOf(file, joiner);
  if (reference) return reference.owner?.declaration ? undefined : OPERATORS.get(reference.name);
  const { result, parameters = [] } = file.callbackOf(joiner) ?? {};
  const [expression, call] = [result && file.expressionOf(result), result && file.callOf(result)];
  const operands =
    expression?.kind === "binary"
      ? [expression.left, expression.right]
      : [call?.receiver, ...(call?.args ?? [])].slice(-2);
  const joinsBoth = parameters.every(({ variable }) =>
    operands.some((operand) => variableOf(file, operand) === variable),
  );
  const operator = expression?.kind === "binary" ? expression.operator : OPERATORS.get(call?.name ?? "");
  return joinsBoth && (operator === "+" || operator === "*") ? operator : undefined;
}

const SUFFIXES = new Map([
  ["int", ""],
  ["long", "L"],
  ["float", "f"],
  ["double", ".0"],
]);

/** The identity of the operator in the seed's type, where the seed is, or may be, something else. */
function identityInPlaceOf(file: JavaFile, seed: JavaNode, operator: string): string | undefined {
  const value = valueOf(file, seed);
  const neutral = operator === "+" ? 0 : 1;
  const big = /^((?:java\.math\.)?Big(?:Decimal|Integer))\.(?:(ZERO|ONE|TWO|TEN)|valueOf\((\d+)L?\))$/.exec(value.text);
  if (big) {
    const isNeutral = big[2] ? big[2] === BIG_IDENTITIES[neutral] : Number(big[3]) === neutral;
    return isNeutral ? undefined : `${big[1]}.${BIG_IDENTITIES[neutral]}`;
  }
  const expression = file.expressionOf(value);
  const harmless: readonly Constant[] = [neutral, "", null];
  const isOther =
    expression.kind === "constant"
      ? !harmless.includes(expression.value)
      : variableOf(file, value)?.kind === "parameter";
  const type = isOther ? unboxed(typeOf(file, seed))?.name : undefined;
  if (type === "java.lang.String") return '""';
  const suffix = SUFFIXES.get(type ?? "");
  return suffix === undefined ? undefined : `${neutral}${suffix}`;
}

const BIG_IDENTITIES = ["ZERO", "ONE"] as const;

/** A parallel stream folds each of its parts from the seed, so the seed counts once for each. */

import { callOn, type Constant, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { type JavaFile, type JavaNode, sourceClassOf, unboxed, valueOf } from "#java/syntax";
import { methodReferenceOf, typeOf } from "#java/types";
import { codeOf, fitInto } from "#java/write";
import { applyEdits, binary, call as callCode, primary, quote, replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

/** `max`, `min`, `&&` and `||` are not here: applying their seed twice changes nothing. */
const OPERATORS = new Map([
  ["sum", "+"],
  ["addExact", "+"],
  ["concat", "+"],
  ["add", "+"],
  ["multiplyExact", "*"],
  ["multiply", "*"],
]);

const BIG_IDENTITIES = ["ZERO", "ONE"] as const;

export function nonIdentitySeed(
  file: JavaFile,
  seed: JavaNode,
  combiner: JavaNode,
  terminal: JavaNode,
): Finding<MessageId> | undefined {
  const operator = operatorOf(file, combiner);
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

function operatorOf(file: JavaFile, combiner: JavaNode): string | undefined {
  const reference = methodReferenceOf(file, combiner);
  if (reference)
    return reference.owner && sourceClassOf(file, reference.owner) ? undefined : OPERATORS.get(reference.name);
  const { result, parameters = [] } = file.callbackOf(combiner) ?? {};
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
      : variableOf(file, value)?.kind === "parameter" && !says(value.text, "neutral");
  const type = isOther ? unboxed(typeOf(file, seed))?.name : undefined;
  if (type === "java.lang.String") return '""';
  const suffix = SUFFIXES.get(type ?? "");
  return suffix === undefined ? undefined : `${neutral}${suffix}`;
}

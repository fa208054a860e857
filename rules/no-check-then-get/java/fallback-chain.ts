/** `o.map(x -> value).orElse(fallback)`, and its shorter forms. */

import { isNamedForEffect } from "#analysis/flow";
import { callGiven, contains } from "#analysis/syntax";
import { boxed, isPrimitive, type JavaFile, type JavaNode, OBJECT, unboxed, unwrap } from "#java/syntax";
import { isNeverNull, isStaticCall, mayRejectBox, takesAlike, typeOf } from "#java/types";
import { chain, fallbackStep, lambdaOf, printerOf, printType } from "#java/write";
import { type Caveats, type Code, imported, primary, reportOnly, suggestOnly, write } from "#rewrite";
import { compiles, nameOfGet, type PresenceCheck } from "./presence-check.ts";
import { type Alternatives, typingOf } from "./typing.ts";
import { nameForValue } from "./value-name.ts";

interface Steps {
  readonly steps: readonly Code[];
  readonly remedy: string;
  readonly caveats: Caveats;
}

const UNKNOWN_TYPES = reportOnly("The file does not show that both values have one type.");

const LONGEST_LAMBDA = 100;

/** Nothing where a lambda could not hold the code, or would be too long to read: the check is then the right form. */
export function fallbackChain(
  file: JavaFile,
  check: PresenceCheck,
  choice: Alternatives,
): (Steps & { code: Code }) | undefined {
  const { value, fallback, gets } = choice;
  const isMapped = unwrap(value) !== gets[0];
  if ([value, fallback].some(({ text }) => text.replace(/\s+/g, " ").length > LONGEST_LAMBDA)) return undefined;
  const hasMap = !check.isPrimitive && !nameOfGet(file, gets).startsWith("getAs");
  if (isMapped && (!hasMap || isTooComplexToMap(value, gets) || isAside(file, gets) || acts(file, value)))
    return undefined;
  const found = isEmptyOptional(file, fallback)
    ? staysOptional(file, check, choice)
    : withDefault(file, check, choice, isMapped);
  if (!found || !compiles(...found.steps)) return undefined;
  return { ...found, code: chain(printerOf(file).code(check.optional), found.steps) };
}

/** Code that has a lambda of its own, or unwraps a second optional, gains nothing inside `map`. */
function isTooComplexToMap({ text }: JavaNode, gets: readonly JavaNode[]): boolean {
  return text.includes("->") || text.split(".get()").length - 1 > gets.length;
}

/** In `min(max(a, b), o.get())`, the optional's value is not what the code is about. */
function isAside(file: JavaFile, gets: readonly JavaNode[]): boolean {
  const isWork = (argument: JavaNode): boolean =>
    (file.callOf(argument)?.args.length ?? 0) > 1 && !gets.some((get) => contains(argument, get));
  return gets.every((get) => callGiven(file, get)?.args.some(isWork));
}

/** A reader takes the function of a `map` to do nothing but give a value. */
function acts(file: JavaFile, value: JavaNode): boolean {
  const effects = file.effectsOf(value);
  return (
    isNamedForEffect(file, effects) ||
    effects.some(
      ({ kind, node }) =>
        /write|mutation/.test(kind) && contains(value, node) && file.expressionOf(node).kind !== "member",
    )
  );
}

function isEmptyOptional(file: JavaFile, node: JavaNode): boolean {
  const call = file.callOf(node);
  return call?.name === "empty" && isStaticCall(file, call, "java.util.Optional");
}

/** `o.isPresent() ? Optional.of(f(o.get())) : Optional.empty()` */
function staysOptional(file: JavaFile, check: PresenceCheck, { value, gets, target }: Alternatives): Steps | undefined {
  const call = file.callOf(value);
  const isWrapped = !!call && /^of(?:Nullable)?$/.test(call.name) && isStaticCall(file, call, "java.util.Optional");
  const body = (isWrapped && call.args[0]) || value;
  if (check.isPrimitive || (isWrapped && unwrap(body) === gets[0])) return undefined;
  const method = isWrapped ? "map" : "flatMap";
  const mayBeNull = call?.name !== "ofNullable" && !isNeverNull(file, body);
  return {
    steps: [write`${method}(${mapperOf(file, check, body, gets)})`],
    remedy: `${method}()`,
    caveats: [
      target?.name !== "java.util.Optional" && !typeOf(file, value) && UNKNOWN_TYPES,
      mayBeNull &&
        suggestOnly(isWrapped ? "A null result then gives an empty optional." : "A null result then throws."),
    ],
  };
}

function withDefault(file: JavaFile, check: PresenceCheck, choice: Alternatives, isMapped: boolean): Steps | undefined {
  const { value, gets, fallback } = choice;
  const otherwise = fallbackStep(file, fallback, check.fork);
  const isEager = otherwise.text.startsWith("orElse(");
  const typing = typingOf(file, check, choice, isMapped);
  if (typing === "different") return undefined;
  const typeArgument = typing === "as-target" ? printType(file, choice.target, check.fork) : undefined;
  // Two lambdas that share no more than `Object` are harder to read than the branch.
  if (typeArgument?.name === "Object" && isMapped && !isEager) return undefined;
  const map = typeArgument ? write`<${imported(typeArgument)}>map` : "map";
  const mapping = isMapped ? [write`${map}(${mapperOf(file, check, value, gets)})`] : [];
  const fallsBackToNull = unwrap(fallback).type === "null_literal";
  const hidesNull = isMapped && !isNeverNull(file, value) && !fallsBackToNull;
  const mixesBoxing = isPrimitive(typeOf(file, value)) !== isPrimitive(typeOf(file, fallback));
  const unboxesNull = mixesBoxing && !isNeverNull(file, fallback) && !fallsBackToNull;
  const isUnboxed = [value, fallback].some((node) => isPrimitive(typeOf(file, node))) && !check.isPrimitive;
  return {
    steps: [...mapping, otherwise],
    remedy: `${isMapped ? "map()." : ""}${isEager ? "orElse" : "orElseGet"}()`,
    caveats: [
      (typing === "unknown" || (typing === "as-target" && !typeArgument)) && UNKNOWN_TYPES,
      hidesNull && suggestOnly("A null result then gives the fallback."),
      unboxesNull && suggestOnly("A null fallback is then no longer unboxed."),
      isUnboxed &&
        check.fork.type !== "if_statement" &&
        !takesAlike(file, check.fork, unboxed(typeOf(file, check.fork)) ?? OBJECT, boxed(typeOf(file, check.fork))) &&
        (mayRejectBox(file, check.fork)
          ? reportOnly("The result would be boxed, which may not compile there.")
          : suggestOnly("The result is then boxed, which may select another overload.")),
    ],
  };
}

function mapperOf(file: JavaFile, check: PresenceCheck, body: JavaNode, gets: readonly JavaNode[]): Code {
  const name = nameForValue(file, check);
  return lambdaOf(file, check.fork, name, printerOf(file).replacing(gets, primary(name)).code(body), check.element);
}

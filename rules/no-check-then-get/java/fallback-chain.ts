/** `o.map(x -> value).orElse(fallback)`, and its shorter forms. */

import { isInferredType, isPrimitive, type JavaFile, type JavaNode, unwrap } from "#java/syntax";
import { isNeverNull, isStaticCall, typeOf } from "#java/types";
import { chain, lambda, printerOf, printType } from "#java/write";
import { type Caveats, type Code, type Edit, primary, reportOnly, suggestOnly } from "#rewrite";
import { compilesInLambda, fitsLambda, nameOfGet, type PresenceCheck } from "./presence-check.ts";
import { type Alternatives, typingOf } from "./typing.ts";
import { nameForValue } from "./value-name.ts";

interface Steps {
  readonly steps: readonly string[];
  readonly remedy: string;
  readonly imports: readonly Edit[];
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
  if (isMapped && (!hasMap || !fitsLambda(file, check, value) || isTooComplexToMap(value, gets))) return undefined;
  const found = isEmptyOptional(file, fallback)
    ? staysOptional(file, check, choice)
    : withDefault(file, check, choice, isMapped);
  return found && { ...found, code: chain(file, check.fork, printerOf(file).code(check.optional), found.steps) };
}

/** Code that has a lambda of its own, or unwraps a second optional, gains nothing inside `map`. */
function isTooComplexToMap({ text }: JavaNode, gets: readonly JavaNode[]): boolean {
  return text.includes("->") || text.split(".get()").length - 1 > gets.length;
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
    steps: [`${method}(${mapperOf(file, check, body, gets)})`],
    remedy: `${method}()`,
    imports: [],
    caveats: [
      target?.name !== "java.util.Optional" && !typeOf(file, value) && UNKNOWN_TYPES,
      mayBeNull &&
        suggestOnly(isWrapped ? "A null result then gives an empty optional." : "A null result then throws."),
    ],
  };
}

function withDefault(file: JavaFile, check: PresenceCheck, choice: Alternatives, isMapped: boolean): Steps | undefined {
  const { value, gets, fallback } = choice;
  const isEager = isCheapAndSafe(file, fallback);
  if (!isEager && !compilesInLambda(file, fallback)) return undefined;
  const typing = typingOf(file, check, choice, isMapped);
  if (typing === "different") return undefined;
  const typeArgument = typing === "as-target" ? printType(file, choice.target, check.fork) : undefined;
  // Two lambdas that share no more than `Object` are harder to read than the branch.
  if (typeArgument?.name === "Object" && isMapped && !isEager) return undefined;
  const otherwise = isEager ? `orElse(${unwrap(fallback).text})` : `orElseGet(() -> ${unwrap(fallback).text})`;
  const map = typeArgument ? `<${typeArgument.name}>map` : "map";
  const mapping = isMapped ? [`${map}(${mapperOf(file, check, value, gets)})`] : [];
  const fallsBackToNull = unwrap(fallback).type === "null_literal";
  const hidesNull = isMapped && !isNeverNull(file, value) && !fallsBackToNull;
  const mixesBoxing = isPrimitive(typeOf(file, value)) !== isPrimitive(typeOf(file, fallback));
  const unboxesNull = mixesBoxing && !isNeverNull(file, fallback) && !fallsBackToNull;
  const isUnboxed = [value, fallback].some((node) => isPrimitive(typeOf(file, node))) && !check.isPrimitive;
  return {
    steps: [...mapping, otherwise],
    remedy: `${isMapped ? "map()." : ""}${isEager ? "orElse" : "orElseGet"}()`,
    imports: typeArgument?.edits ?? [],
    caveats: [
      (typing === "unknown" || (typing === "as-target" && !typeArgument)) && UNKNOWN_TYPES,
      hidesNull && suggestOnly("A null result then gives the fallback."),
      unboxesNull && suggestOnly("A null fallback is then no longer unboxed."),
      isUnboxed &&
        !isAssigned(file, check.fork) &&
        suggestOnly("The result is then boxed, which may select another overload."),
    ],
  };
}

/** Whether the value goes to a variable or is returned, where a box does what its primitive does. */
function isAssigned(file: JavaFile, { type, parent }: JavaNode): boolean {
  const isInferred = isInferredType(file, parent?.parent?.field("type"));
  return (
    type === "if_statement" ||
    (/^(?:variable_declarator|return_statement|assignment_expression)$/.test(parent?.type ?? "") && !isInferred)
  );
}

/** Whether evaluating it before it is needed costs nothing and cannot fail. */
function isCheapAndSafe(file: JavaFile, node: JavaNode): boolean {
  const { kind } = file.expressionOf(node);
  const text = unwrap(node).text;
  const isConstantName = /^(?:[A-Z]\w*\.)*[A-Z][A-Z\d_]*$|^[\w.]+\.class$|^this$/.test(text);
  const isEmptyCollection = /^(?:Collections\.empty\w+|(?:Immutable)?(?:List|Set|Map)\.of)\(\)$/.test(text);
  return kind === "constant" || kind === "variable" || isConstantName || isEmptyCollection;
}

function mapperOf(file: JavaFile, check: PresenceCheck, body: JavaNode, gets: readonly JavaNode[]): string {
  const name = nameForValue(file, check);
  return lambda(file, check.fork, name, printerOf(file).replacing(gets, primary(name)).code(body), check.element);
}

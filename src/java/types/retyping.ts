/** Whether the place of a value does the same with it when its static type is another. Only the places here are allowed. */

import { callGiven, callOn, userOf, withWrappers } from "#analysis/syntax";
import {
  argumentsOf,
  boxed,
  isPrimitive,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  type JavaType,
  sameType,
  type Signature,
  sourceClassOf,
  STRING,
  unboxed,
  variableOf,
  widensTo,
  withParentheses,
  writtenTypeOf,
} from "#java/syntax";
import { mentionsAny, resultTypeOf } from "./call-types.ts";
import { type Candidate, candidatesIn, erasuresOf, inheritsUnseen, takes } from "./candidates.ts";
import { candidatesOf, chosenCandidatesOf } from "./invocations.ts";
import { isEnum, isSubtype } from "./subtyping.ts";
import { expectedTypeOf, functionShapeOf, isFunctionLiteral, parameterTypeAt } from "./target-typing.ts";
import { typeOf } from "./type-of.ts";

/** A value of type `after`, which may be unknown, could be assigned to `before`. */
export function takesAlike(file: JavaFile, value: JavaNode, before: JavaType, after: JavaType | undefined): boolean {
  if (sameType(before, after)) return true;
  if (isPrimitive(unboxed(before))) return takesNumberAlike(file, value, before, after);
  const hasNoSubtypes = before.name === STRING.name || isEnum(file, before);
  const isRaw = !!after && before.args.length > 0 && after.name === before.name && after.args.length === 0;
  return hasNoSubtypes || (!isRaw && takesSubtypeAlike(file, value, before, after));
}

function takesNumberAlike(file: JavaFile, value: JavaNode, before: JavaType, after: JavaType | undefined): boolean {
  const own = unboxed(before);
  if (sameType(own, unboxed(after))) return isUnboxedAt(file, value) || isConvertedAt(file, value);
  if (!isUnboxedAt(file, value) || callGiven(file, value)) return false;
  // Narrower numbers become `int` in any operation, and compare with a `long` as they are.
  const isCompared = /^(?:[=!<>]=|[<>])$/.test(userOf(file, value)?.operator ?? "");
  const keepsValue = /^(?:boolean|int)$/.test(own.name) || (own.name === "long" && isCompared);
  return (keepsValue || !isPrimitive(before)) && (!after || widensTo(unboxed(after), own));
}

/** Whether a box would be unboxed here, so that it acts as its primitive does, and a null throws. */
export function isUnboxedAt(file: JavaFile, value: JavaNode): boolean {
  const [whole, user] = [withWrappers(file, value), userOf(file, value)];
  switch (user?.type) {
    case "unary_expression":
    case "if_statement":
      return true;
    case "ternary_expression":
      return user.children[0] === whole;
    case "array_access":
      return user.field("index") === whole;
    case "argument_list":
      return (parametersFor(file, whole) ?? [undefined]).every((type) => isPrimitive(type));
    case "binary_expression": {
      const other = user.children.find((side) => side !== whole)!;
      if (/^[=!]=$/.test(user.operator!)) return staysPrimitive(file, other);
      return user.operator !== "+" || isPrimitive(unboxed(typeOf(file, other)));
    }
    default:
      return false;
  }
}

/** Whether the place might not compile with a box: `(char) box`, or `assertEquals(1, box)`, which fits two overloads. */
export function mayRejectBox(file: JavaFile, value: JavaNode): boolean {
  const user = userOf(file, value);
  if (user?.type === "cast_expression") {
    const [own, wanted] = [unboxed(typeOf(file, value)), typeOf(file, user)];
    return isPrimitive(wanted) && !(own && wanted && widensTo(own, wanted));
  }
  if (user?.type === "argument_list") {
    const call = callGiven(file, value);
    return user.children.length > 1 && (!call || overloadsOf(file, call).length !== 1);
  }
  // Each arm of a switch has to fit the overload by itself.
  return user?.type === "yield_statement" || user?.parent?.type === "switch_rule";
}

/** Between an `IntSupplier` and a `Supplier<Integer>`, the compiler goes by whether the lambda returns a box. */
export function resultPicksOverload(file: JavaFile, lambda: JavaNode | undefined): boolean {
  const argument = lambda?.type === "lambda_expression" ? withParentheses(lambda) : undefined;
  if (argument?.parent?.type !== "argument_list") return false;
  const invocation = argument.parent.parent!;
  const [call, args] = [file.callOf(invocation), argumentsOf(invocation)];
  const signatures: readonly Signature[] = call
    ? candidatesOf(file, call).map(({ signature }) => signature)
    : (sourceClassOf(file, typeOf(file, invocation))?.methods("new") ?? []).filter((one) => takes(one, args.length));
  const results = signatures
    .flatMap((signature) => functionShapeOf(file, parameterTypeAt(signature, args.indexOf(argument))) ?? [])
    .flatMap(({ result }) => (result?.name === "void" ? [] : [isPrimitive(result)]));
  return new Set(results).size > 1;
}

/** A variable of a loop and a conditional do not: a rewrite may turn them into boxes. */
function staysPrimitive(file: JavaFile, node: JavaNode): boolean {
  if (file.unwrap(node).type === "ternary_expression") return false;
  const declarator = variableOf(file, node)?.declarator;
  const loop =
    declarator?.parent?.type === "enhanced_for_statement" ? declarator.parent : declarator?.parent?.parent?.parent;
  return isPrimitive(typeOf(file, node)) && !(loop && file.isLoop(loop));
}

/** The place converts any value to one type that it names: a `return`, a declared variable, the only overload. */
function isConvertedAt(file: JavaFile, value: JavaNode): boolean {
  const user = userOf(file, value);
  if (user?.type === "argument_list") return parametersFor(file, withWrappers(file, value))?.length === 1;
  const isAssigned = /^(?:return_statement|variable_declarator|assignment_expression)$/.test(user?.type ?? "");
  const isInLambda = user?.type === "return_statement" && file.functionOf(user)?.type === "lambda_expression";
  return isAssigned && !isInLambda && !!expectedTypeOf(file, value);
}

/** What each overload takes in the place of an argument. None where one is unknown, or infers a type from it. */
function parametersFor(file: JavaFile, argument: JavaNode): (JavaType | undefined)[] | undefined {
  const invocation = argument.parent!.parent!;
  const [call, args] = [file.callOf(invocation), argumentsOf(invocation)];
  const constructors = call ? [] : (sourceClassOf(file, typeOf(file, invocation))?.methods("new") ?? []);
  const signatures: readonly Signature[] = call
    ? overloadsOf(file, call).map(({ signature }) => signature)
    : constructors.filter((one) => takes(one, args.length) && !/<\s*>$/.test(invocation.field("type")!.text));
  const types = signatures.map(({ parameters, isVarargs, variables }) => {
    const type = isVarargs ? undefined : parameters?.[args.indexOf(argument)];
    return mentionsAny(type, variables) ? undefined : type;
  });
  return types.length > 0 && types.every((type) => type) ? types : undefined;
}

function overloadsOf(file: JavaFile, call: JavaCall): readonly Candidate[] {
  const all = candidatesOf(file, call);
  const mayHaveOthers = all.some(({ owner, source }) => source && owner && inheritsUnseen(file, owner));
  return mayHaveOthers ? [] : all;
}

function takesSubtypeAlike(file: JavaFile, value: JavaNode, before: JavaType, after: JavaType | undefined): boolean {
  const [call, user] = [callOn(file, value), userOf(file, value)];
  if (call) return !isPrimitive(after) && receivesAlike(file, call, after);
  if (isPrimitive(after)) return isConvertedAt(file, value);
  if (user?.type === "binary_expression") {
    const isNullTest = user.children.some((side) => side.type === "null_literal");
    return isNullTest || (user.operator === "+" && before.name !== "[]" && after?.name !== STRING.name);
  }
  if (user?.type === "instanceof_expression" || user?.type === "cast_expression") {
    const written = user.field(user.type === "cast_expression" ? "type" : "right");
    const tested = written && writtenTypeOf(file, written);
    return !!after && tested?.name !== after.name && tested?.args.length === 0 && isSubtype(file, tested, after.name);
  }
  return isConvertedAt(file, value);
}

/** A subtype may have more overloads, hide a static method, lack a private one, and give a narrower result. */
function receivesAlike(file: JavaFile, call: JavaCall, after: JavaType | undefined): boolean {
  const before = chosenCandidatesOf(file, call);
  if (call.args.some(isFunctionLiteral)) return false;
  if (before.some(({ isStatic, source }) => isStatic || source?.modifiers.includes("private"))) return false;
  const overloads = after ? candidatesIn(file, after, call.name, call.args.length) : [];
  const spelled = (all: readonly Candidate[]): string =>
    all
      .map((one) => erasuresOf(one)?.join())
      .toSorted()
      .join(";");
  const isOfJdk = before.length > 0 && before.every(({ jdk }) => jdk);
  const hasSameOverloads =
    overloads.length > 0 && after && !inheritsUnseen(file, after)
      ? spelled(overloads) === spelled(candidatesOf(file, call))
      : call.args.length === 0 ||
        (isOfJdk && !before.some(({ owner }) => owner?.args.length === 0 && owner.name !== "java.lang.Object"));
  if (!hasSameOverloads) return false;
  const result = typeOf(file, call.node);
  if (!result)
    return (
      isUnboxedAt(file, call.node) || call.node.parent?.type === "expression_statement" || !!callOn(file, call.node)
    );
  const narrower = overloads.length > 0 ? resultTypeOf(file, call, overloads) : undefined;
  return !sameType(boxed(result), result) || result.name === "void" || takesAlike(file, call.node, result, narrower);
}

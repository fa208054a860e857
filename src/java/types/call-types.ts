/** Types that flow outwards: from a call's receiver and arguments to its result. */

import {
  boxed,
  descendantsOf,
  isClassBody,
  isPrimitive,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  type JavaType,
  sameType,
  substitute,
  typeNamedBy,
  unboxed,
  unwrap,
  upperBoundOf,
  widensTo,
} from "#java/syntax";
import { type Candidate, candidatesIn } from "./candidates.ts";
import { bindingsOf, isSubtype, unify } from "./subtyping.ts";
import {
  binderOf,
  expectedTypeOf,
  functionShapeOf,
  isFunctionLiteral,
  openBindingsOf,
  parameterTypeAt,
} from "./target-typing.ts";
import { typeOf } from "./type-of.ts";

/** With `isAlone`, the call's place gives it no type arguments. */
export function resultTypeOf(
  file: JavaFile,
  call: JavaCall,
  candidates: readonly Candidate[],
  isAlone = false,
): JavaType | undefined {
  const candidate = chooseOverload(file, call, candidates);
  if (!candidate) return undefined;
  const { signature } = candidate;
  const bindings = openBindingsOf(file, call, candidate);
  if (signature.variables.length === 0) return upperBoundOf(substitute(signature.result, bindings));

  const spelled = new Set(signature.variables.filter((variable) => bindings.get(variable)));
  const disputed = new Set<string>();
  const bindFirst = binderOf(signature, bindings);
  const bind = (variable: string, type: JavaType): void => {
    bindFirst(variable, type);
    const isOpen = signature.variables.includes(variable) && !spelled.has(variable);
    if (isOpen && bindings.get(variable)?.name !== boxed(type).name) disputed.add(variable);
  };
  for (const [index, arg] of call.args.entries()) {
    const parameter = parameterTypeAt(signature, index);
    if (isFunctionLiteral(arg)) {
      const result = functionShapeOf(file, parameter)?.result;
      if (result && mentionsAny(result, signature.variables))
        unify(file, result, returnTypeOf(file, unwrap(arg)), bind);
    } else if (parameter && mentionsAny(parameter, signature.variables)) {
      const type = typeOf(file, arg);
      const isSpread = signature.isVarargs && call.args.length === signature.parameters!.length;
      const isArray = isSpread && index === call.args.length - 1 && type?.name === "[]" && !isPrimitive(type.element);
      unify(file, parameter, isArray ? type.element : type, bind);
      if (!type && parameter.isVariable && !spelled.has(parameter.name)) disputed.add(parameter.name);
    }
  }
  for (const variable of disputed) if (signature.variables.includes(variable)) bindings.set(variable, undefined);
  if (!isAlone && !signature.result?.isVariable)
    unify(file, signature.result, expectedTypeOf(file, call.node), bindFirst);
  return upperBoundOf(substitute(signature.result, bindings));
}

export function mentionsAny(type: JavaType | undefined, variables: readonly string[]): boolean {
  if (!type) return false;
  if (type.isVariable) return variables.includes(type.name);
  return [type.element, ...type.args].some((part) => mentionsAny(part, variables));
}

/** Any overload will do where all give the same. The table lists the most specific first. */
function chooseOverload(file: JavaFile, call: JavaCall, candidates: readonly Candidate[]): Candidate | undefined {
  const [first] = candidates;
  if (
    candidates.every(
      ({ signature }) => signature === first?.signature || sameType(signature.result, first?.signature.result),
    )
  ) {
    return first;
  }
  if (!first?.jdk) return undefined;
  const types = call.args.map((arg) => typeOf(file, arg));
  const applicable = (convert: (type: JavaType) => JavaType): Candidate | undefined =>
    candidates.find(({ signature }) =>
      types.every((type, index) => type && isPassable(file, convert(type), parameterTypeAt(signature, index))),
    );
  return applicable((type) => type) ?? applicable(unboxed);
}

function isPassable(file: JavaFile, type: JavaType, parameter: JavaType | undefined): boolean {
  if (!parameter) return false;
  if (parameter.isVariable) return !isPrimitive(type);
  if (parameter.name !== "[]")
    return isPrimitive(parameter) ? widensTo(type, parameter) : isSubtype(file, type, parameter.name);
  return !!type.element && (isPrimitive(type.element) ? sameType(type, parameter) : !isPrimitive(parameter.element));
}

/** What a lambda or a method reference gives. */
export function returnTypeOf(file: JavaFile, literal: JavaNode): JavaType | undefined {
  if (literal.type === "method_reference") return referencedResultOf(file, literal);
  const body = literal.field("body")!;
  if (body.type !== "block") return typeOf(file, body);
  return commonTypeOf(
    descendantsOf(body, (node) => node.type !== "lambda_expression" && !isClassBody(node))
      .flatMap((node) => (node.type === "return_statement" ? node.children : []))
      .filter((value) => value.type !== "null_literal")
      .map((value) => typeOf(file, value)),
  );
}

function referencedResultOf(file: JavaFile, reference: JavaNode): JavaType | undefined {
  const receiver = reference.children[0]!;
  const owner = typeNamedBy(file, receiver);
  const name = reference.children.at(-1)!;
  if (name === receiver || name.type !== "identifier") return owner && asDiamond(file, owner);
  const parameters = functionShapeOf(file, expectedTypeOf(file, reference))?.parameters;
  const type = owner ?? typeOf(file, receiver);
  if (!parameters || !type) return undefined;
  const subject = parameters[0] && isSubtype(file, parameters[0], type.name) ? parameters[0] : type;
  const unbound = owner && parameters.length > 0 ? candidatesIn(file, subject, name.text, parameters.length - 1) : [];
  const candidates = [...candidatesIn(file, type, name.text, parameters.length), ...unbound];
  return commonTypeOf(
    candidates.map(({ signature, bindings }) => {
      const open = signature.variables.map((variable) => [variable, undefined] as const);
      return upperBoundOf(substitute(signature.result, new Map([...bindings, ...open])));
    }),
  );
}

/** `ArrayList::new` makes no raw list: its arguments are inferred. */
function asDiamond(file: JavaFile, type: JavaType): JavaType {
  return { ...type, args: [...bindingsOf(file, type).values()] };
}

function commonTypeOf(types: readonly (JavaType | undefined)[]): JavaType | undefined {
  return types.length === 1 || types.every((type) => sameType(type, types[0])) ? types[0] : undefined;
}

/** Types that flow inwards: from a declaration or a call into the lambda or generic call that stands there. */

import { jdkClassOf } from "#java/library";
import {
  argumentsOf,
  type Bindings,
  boxed,
  cachedPerKey,
  callOf,
  depthLimited,
  enclosing,
  isFunction,
  isInferredType,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  type JavaType,
  named,
  ownMethodOf,
  parametersOf,
  sameType,
  type Signature,
  sourceClassOf,
  substitute,
  unwrap,
  variableOf,
  withParentheses,
  writtenTypeOf,
} from "#java/syntax";
import type { Candidate } from "./candidates.ts";
import { candidatesOf } from "./invocations.ts";
import { bindingsOf, supertypesOf, unify } from "./subtyping.ts";
import { typeOf, typeOfVariable } from "./type-of.ts";

export interface FunctionShape {
  readonly parameters: readonly (JavaType | undefined)[];
  readonly result: JavaType | undefined;
  readonly thrown: readonly (JavaType | undefined)[];
}

/** What a functional interface takes and gives. */
export function functionShapeOf(file: JavaFile, type: JavaType | undefined): FunctionShape | undefined {
  for (const owner of type && !type.isVariable ? supertypesOf(file, type) : []) {
    const declared = sourceClassOf(file, owner);
    if (declared && declared.kind !== "interface") return undefined;
    const source = declared?.abstractMethods().find(({ name }) => name !== "equals");
    const methods = [...(jdkClassOf(owner.name)?.methods.values() ?? [])].flat();
    const signature = source ?? methods.find(({ traits }) => traits.includes("functional"));
    if (!signature) continue;
    const bindings = bindingsOf(file, owner);
    for (const variable of signature.variables) bindings.set(variable, undefined);
    const ground = (part: JavaType | undefined): JavaType | undefined => {
      const bound = substitute(part, bindings);
      return bound && { ...bound, wildcard: undefined };
    };
    return {
      parameters: signature.parameters!.map(ground),
      result: ground(signature.result),
      thrown: source?.thrown.map(ground) ?? [],
    };
  }
  return undefined;
}

export function isFunctionLiteral(node: JavaNode): boolean {
  return /^(?:lambda_expression|method_reference)$/.test(unwrap(node).type);
}

export function parameterTypeAt({ parameters, isVarargs }: Signature, index: number): JavaType | undefined {
  return isVarargs && index >= parameters!.length - 1 ? parameters!.at(-1)?.element : parameters?.[index];
}

/** The type that the place of an expression asks for. */
export const expectedTypeOf: (file: JavaFile, node: JavaNode) => JavaType | undefined = cachedPerKey(
  depthLimited((file, inner: JavaNode) => {
    const node = withParentheses(inner);
    const { parent } = node;
    switch (parent?.type) {
      case "variable_declarator": {
        const variable = variableOf(file, parent.children[0]!);
        return variable && !isInferredType(file, parent.parent?.field("type"))
          ? typeOfVariable(file, variable)
          : undefined;
      }
      case "assignment_expression":
        return parent.children[1] === node && parent.operator === "=" ? typeOf(file, parent.children[0]!) : undefined;
      case "cast_expression":
        return writtenTypeOf(file, parent.children[0]!);
      case "ternary_expression":
        return parent.children[0] === node ? undefined : expectedTypeOf(file, parent);
      case "return_statement":
      case "lambda_expression": {
        const owner = enclosing(node, isFunction);
        if (owner?.type === "lambda_expression") return functionShapeOf(file, expectedTypeOf(file, owner))?.result;
        return owner?.type === "method_declaration" ? ownMethodOf(file, owner).result : undefined;
      }
      case "argument_list":
        return expectedArgumentTypeOf(file, parent.parent!, node);
      default:
        return undefined;
    }
  }),
);

function expectedArgumentTypeOf(file: JavaFile, invocation: JavaNode, arg: JavaNode): JavaType | undefined {
  const call = callOf(file, invocation);
  if (!call) return expectedComparatorOf(file, invocation, arg);
  const index = call.args.indexOf(arg);
  const lambda = unwrap(arg).type === "lambda_expression" ? unwrap(arg) : undefined;
  const types = candidatesOf(file, call)
    .map((candidate) => substitute(parameterTypeAt(candidate.signature, index), contextOf(file, call, candidate, arg)))
    .filter((type) => {
      const shape = lambda && functionShapeOf(file, type);
      return !shape || shape.parameters.length === parametersOf(lambda).length;
    });
  return types.length === 1 || types.every((type) => sameType(type, types[0])) ? types[0] : undefined;
}

/** `new TreeSet<String>((a, b) -> …)` */
function expectedComparatorOf(file: JavaFile, creation: JavaNode, arg: JavaNode): JavaType | undefined {
  const written = creation.field("type");
  const type = written && writtenTypeOf(file, written);
  if (!type || !/^java\.util\.(?:concurrent\.)?(?:Tree|Priority|ConcurrentSkipList)/.test(type.name)) return undefined;
  if (argumentsOf(creation).at(-1) !== arg || !isFunctionLiteral(arg)) return undefined;
  return named("java.util.Comparator", type.args[0] ?? expectedTypeOf(file, creation)?.args[0]);
}

/** What a call's variables stand for, from its receiver, the arguments before this one, and the call's own place. */
function contextOf(file: JavaFile, call: JavaCall, candidate: Candidate, arg: JavaNode): Bindings {
  const { signature } = candidate;
  const bindings = openBindingsOf(file, call, candidate);
  if (signature.variables.length === 0) return bindings;
  const bind = binderOf(signature, bindings);
  const fixedCount = (signature.parameters?.length ?? 0) - Number(signature.isVarargs);
  for (const [index, earlier] of call.args.slice(0, fixedCount).entries()) {
    if (earlier === arg) break;
    if (!isFunctionLiteral(earlier)) unify(file, parameterTypeAt(signature, index), typeOf(file, earlier), bind);
  }
  if (!signature.result?.isVariable) unify(file, signature.result, expectedTypeOf(file, call.node), bind);
  return bindings;
}

/** The receiver's bindings, with the method's own variables unknown unless the call spells them. */
export function openBindingsOf(file: JavaFile, call: JavaCall, { signature, bindings, jdk }: Candidate): Bindings {
  // The table does not keep the order of a method's variables.
  const spelled = jdk && signature.variables.length > 1 ? [] : (call.node.field("type_arguments")?.children ?? []);
  const own = signature.variables.map((name, at) => [name, spelled[at] && writtenTypeOf(file, spelled[at])] as const);
  return new Map([...bindings, ...own]);
}

/** Binds a variable of the method that is still unknown. */
export function binderOf({ variables }: Signature, bindings: Bindings): (variable: string, type: JavaType) => void {
  return (variable, type) => {
    if (!variables.includes(variable) || bindings.get(variable)) return;
    bindings.set(variable, type.wildcard === "super" ? { ...type, wildcard: undefined } : boxed(type));
  };
}

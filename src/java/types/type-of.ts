import type { Variable } from "#analysis/syntax";
import {
  argumentsOf,
  boxed,
  cachedPerFile,
  cachedPerKey,
  callOf,
  classBodyAround,
  declaredSupertypesOf,
  depthLimited,
  enclosing,
  isInferredType,
  isVariableName,
  type JavaFile,
  type JavaNode,
  type JavaType,
  type JavaVariable,
  named,
  parametersOf,
  promoted,
  sameType,
  STRING,
  typeDeclaredBy,
  typeOfThis,
  typeWrittenIn,
  unboxed,
  unwrap,
  upperBoundOf,
  variableOf,
  withDimensions,
  writtenTypeOf,
} from "#java/syntax";
import { resultTypeOf } from "./call-types.ts";
import { typeOfField } from "./fields.ts";
import { chosenCandidatesOf } from "./invocations.ts";
import { asSupertype, bindingsOf, elementTypeOf, unify } from "./subtyping.ts";
import { expectedTypeOf, functionShapeOf } from "./target-typing.ts";

const BOOLEAN = named("boolean");
const INT = named("int");

const typesOf = cachedPerFile(() => new Map<JavaNode, JavaType | undefined>());

/** The static type of an expression. `null`, lambdas and method references have none of their own. */
export function typeOf(file: JavaFile, node: JavaNode): JavaType | undefined {
  const types = typesOf(file);
  // A long chain or sum is typed from its far end, so that each step finds its operand known and nothing recurses.
  const spine: JavaNode[] = [];
  for (let next: JavaNode | undefined = node; next && !types.has(next); next = leadingOperandOf(next)) spine.push(next);
  for (const link of spine.reverse()) {
    if (types.has(link)) continue;
    types.set(link, undefined);
    types.set(link, computeType(file, link));
  }
  return types.get(node);
}

function leadingOperandOf(node: JavaNode): JavaNode | undefined {
  if (node.type === "method_invocation") return node.field("object");
  if (node.type === "ternary_expression") return node.children[2];
  const leads = /^(?:(?:binary|parenthesized|unary)_expression|(?:field|array)_access)$/.test(node.type);
  return leads ? node.children[0] : undefined;
}

const computeType = depthLimited((file, node: JavaNode): JavaType | undefined => {
  const operand = (index: number): JavaType | undefined => typeOf(file, node.children[index]!);
  switch (node.type) {
    case "true":
    case "false":
    case "instanceof_expression":
      return BOOLEAN;
    case "string_literal":
      return STRING;
    case "character_literal":
      return named("char");
    case "class_literal":
      return named("java.lang.Class", boxed(writtenTypeOf(file, node.children[0]!)));
    case "identifier":
    case "field_access": {
      const variable = variableOf(file, node);
      if (variable) return typeOfUse(file, variable, node);
      return node.type === "field_access" || isVariableName(node) ? typeOfField(file, node) : undefined;
    }
    case "this":
      return typeOfThis(file, classBodyAround(node));
    case "super":
      return superclassAround(file, node);
    case "method_invocation": {
      const call = callOf(file, node)!;
      return resultTypeOf(file, call, chosenCandidatesOf(file, call));
    }
    case "object_creation_expression":
      return typeOfCreation(file, node);
    case "array_creation_expression":
      return node.fields("dimensions").reduce(withDimensions, writtenTypeOf(file, node.field("type")!));
    case "array_access":
      return operand(0)?.element;
    case "cast_expression":
      return writtenTypeOf(file, node.children[0]!);
    case "parenthesized_expression":
    case "assignment_expression":
    case "update_expression":
      return operand(0);
    case "unary_expression":
      return node.operator === "!" ? BOOLEAN : promoted(operand(0));
    case "binary_expression":
      return /^(?:[=!<>]=|[<>]|&&|\|\|)$/.test(node.operator!)
        ? BOOLEAN
        : typeOfOperation(node.operator!, operand(0), operand(1));
    case "ternary_expression":
      return typeOfChoice(file, node.children[1]!, node.children[2]!);
    default:
      if (node.type.endsWith("integer_literal")) return /l$/i.test(node.text) ? named("long") : INT;
      return node.type.endsWith("point_literal") ? named(/f$/i.test(node.text) ? "float" : "double") : undefined;
  }
});

/** A field that is inherited from a raw type has lost its type arguments. */
function typeOfUse(file: JavaFile, variable: JavaVariable, use: JavaNode): JavaType | undefined {
  const type = typeOfVariable(file, variable);
  const mayBeErased =
    variable.kind === "shared" && !!type?.args.length && classBodyAround(variable.declaration) !== classBodyAround(use);
  const seen = mayBeErased ? typeOfField(file, use) : undefined;
  return seen?.name === type?.name && seen?.args.length === 0 ? seen : type;
}

function typeOfOperation(operator: string, left?: JavaType, right?: JavaType): JavaType | undefined {
  const either = (name: string): boolean => unboxed(left)?.name === name || unboxed(right)?.name === name;
  if (operator === "+" && either(STRING.name)) return STRING;
  if (either("boolean")) return BOOLEAN;
  return /^[<>]/.test(operator) ? promoted(left) : promoted(left, right);
}

function typeOfChoice(file: JavaFile, then: JavaNode, otherwise: JavaNode): JavaType | undefined {
  const [a, b] = [typeOf(file, then), typeOf(file, otherwise)];
  if (unwrap(then).type === "null_literal") return boxed(b);
  if (unwrap(otherwise).type === "null_literal") return boxed(a);
  if (sameType(a, b)) return a;
  if (sameType(unboxed(a), unboxed(b))) return unboxed(a);
  // Beside a narrower operand, an `int` constant may narrow.
  const wide = promoted(a, b);
  return wide?.name === "int" ? undefined : wide;
}

function superclassAround(file: JavaFile, node: JavaNode): JavaType | undefined {
  const body = classBodyAround(node);
  const hasSuperclass = body.parent?.childOfType("superclass") ?? body.parent?.type === "object_creation_expression";
  return hasSuperclass ? declaredSupertypesOf(file, body)[0] : undefined;
}

/** A diamond takes its arguments from its place, or from the collection that it copies. */
function typeOfCreation(file: JavaFile, creation: JavaNode): JavaType | undefined {
  const written = creation.field("type")!;
  const type = writtenTypeOf(file, written);
  if (!type || written.type !== "generic_type" || type.args.length > 0) return type;
  const bindings = bindingsOf(file, type);
  const pattern = { ...type, args: [...bindings.keys()].map((name) => ({ name, args: [], isVariable: true })) };
  const bind = (name: string, actual: JavaType): void => {
    if (!bindings.get(name)) bindings.set(name, upperBoundOf(actual));
  };
  unify(file, pattern, expectedTypeOf(file, creation), bind);
  const [source] = argumentsOf(creation);
  for (const family of source && type.name.startsWith("java.util.") ? ["java.lang.Iterable", "java.util.Map"] : []) {
    unify(file, asSupertype(file, pattern, family), asSupertype(file, typeOf(file, source!), family), bind);
  }
  return { ...type, args: bindings.size > 0 ? [...bindings.values()] : [undefined] };
}

export const typeOfVariable: (file: JavaFile, variable: Variable<JavaNode>) => JavaType | undefined = cachedPerKey(
  depthLimited((file, variable: Variable<JavaNode>) => {
    const { declaration, declarator, initializer } = variable as JavaVariable;
    if (declaration.type === "enum_constant") return typeDeclaredBy(file, declaration.parent!.parent!);
    if (declaration.type === "spread_parameter") return typeWrittenIn(declaration, (type) => writtenTypeOf(file, type));
    const written = writtenTypeIn(declaration);
    if (written && !isInferredType(file, written)) {
      const holder = declarator.type === "identifier" ? declaration : declarator;
      return withDimensions(writtenTypeOf(file, written), holder.field("dimensions"));
    }
    if (initializer) return typeOf(file, initializer);
    if (declaration.type === "enhanced_for_statement")
      return elementTypeOf(file, typeOf(file, declaration.field("value")!));
    if (declaration.type === "catch_formal_parameter") return undefined;
    const lambda =
      variable.kind === "parameter" ? enclosing(declarator, ({ type }) => type === "lambda_expression") : undefined;
    const shape = lambda && functionShapeOf(file, expectedTypeOf(file, lambda));
    return shape?.parameters[parametersOf(lambda!).indexOf(declarator)];
  }),
);

function writtenTypeIn(declaration: JavaNode): JavaNode | undefined {
  switch (declaration.type) {
    case "instanceof_expression":
      return declaration.field("right");
    case "type_pattern":
    case "record_pattern_component":
      return declaration.children.at(-2);
    case "catch_formal_parameter": {
      const alternatives = declaration.childOfType("catch_type")!.children;
      return alternatives.length === 1 ? alternatives[0] : undefined;
    }
    default:
      return declaration.field("type");
  }
}

import { contains } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { jdkClassOf } from "#java/library";
import {
  argumentsOf,
  callOf,
  classBodyAround,
  constructorsOf,
  evaluatedNodesOf,
  isFunction,
  type JavaFile,
  type JavaNode,
  type JavaType,
  lombokAnnotationOf,
  membersOf,
  sourceClassOf,
  type SourceMethod,
  unwrap,
  writtenTypeOf,
} from "#java/syntax";
import {
  expectedTypeOf,
  functionShapeOf,
  isSubtype,
  methodReferenceOf,
  parameterTypeAt,
  probableCandidatesOf,
  takes,
  typeOf,
} from "#java/types";

/** The first call or statement in the node that may let a checked exception out of it. */
export function checkedThrowerIn(file: JavaFile, node: JavaNode): JavaNode | undefined {
  // The file compiles, so where nothing handles a checked exception none is thrown.
  if (!allowsChecked(file, node)) return undefined;
  return nodesRunBy(node).find((inner) => mayThrowChecked(file, inner) && !isCaughtWithin(node, inner));
}

/** The initializers of an anonymous class throw into the code that creates it. */
function nodesRunBy(node: JavaNode): JavaNode[] {
  return evaluatedNodesOf(node).flatMap((inner) =>
    inner.type === "class_body" && inner.parent?.type === "object_creation_expression"
      ? membersOf(inner)
          .filter(({ type }) => type === "field_declaration" || type === "block")
          .flatMap(nodesRunBy)
      : [inner],
  );
}

function allowsChecked(file: JavaFile, node: JavaNode): boolean {
  for (let child = node; child.parent; child = child.parent) {
    const { parent } = child;
    if (caughtAround(child).some((type) => mayBeChecked(file, writtenTypeOf(file, type)))) return true;
    if (parent.type === "lambda_expression") return lambdaAllowsChecked(file, parent);
    if (/^(?:method|\w*constructor)_declaration$/.test(parent.type)) return declaresChecked(file, parent);
    // An initializer may throw what the constructors declare, or in an anonymous class what the code around it handles.
    if (isFunction(parent) && parent.parent?.parent?.type !== "object_creation_expression")
      return constructorsOf(classBodyAround(parent)).some((one) => declaresChecked(file, one));
  }
  return false;
}

function lambdaAllowsChecked(file: JavaFile, lambda: JavaNode): boolean {
  const shape = functionShapeOf(file, expectedTypeOf(file, lambda));
  if (shape) return shape.thrown.some((type) => mayBeChecked(file, type));
  const call = lambda.parent?.type === "argument_list" ? callOf(file, lambda.parent.parent) : undefined;
  const method = call && probableCandidatesOf(file, call)[0]?.jdk;
  return !method || !functionShapeOf(file, parameterTypeAt(method, call.args.indexOf(lambda)));
}

/** The types that the `try` statement catches, if the node is its body or its resources. */
function caughtAround(node: JavaNode): JavaNode[] {
  if (!node.parent?.type.startsWith("try_") || node.type.endsWith("_clause")) return [];
  return node.parent.children.flatMap(
    (clause) => clause.childOfType("catch_formal_parameter")?.childOfType("catch_type")?.children ?? [],
  );
}

function isCaughtWithin(scope: JavaNode, thrower: JavaNode): boolean {
  for (let node = thrower; node.parent && contains(scope, node.parent); node = node.parent) {
    if (caughtAround(node).some(({ text }) => text === "Exception" || text === "Throwable")) return true;
  }
  return false;
}

function mayThrowChecked(file: JavaFile, node: JavaNode): boolean {
  switch (node.type) {
    case "throw_statement":
      return mayBeChecked(file, typeOf(file, node.children[0]!));
    case "resource":
      return !isSubtype(file, typeOf(file, node.field("name") ?? node.children[0]!), "java.util.stream.BaseStream");
    case "object_creation_expression": {
      const type = typeOf(file, node);
      const constructors = sourceClassOf(file, type)?.methods("new");
      const count = argumentsOf(node).length;
      if (constructors) return constructors.some((one) => takes(one, count) && throwsChecked(file, one));
      const takesCharset = type?.name === "java.lang.String" && argumentsOf(node).length > 1;
      return !type || !jdkClassOf(type.name) || type.name.startsWith("java.io.") || takesCharset;
    }
    case "method_invocation": {
      const call = callOf(file, node)!;
      const candidates = probableCandidatesOf(file, call);
      if (candidates[0]?.source) return candidates.some(({ source }) => source && throwsChecked(file, source));
      if (call.name === "orElseThrow" && call.args[0])
        return mayBeChecked(file, suppliedBy(file, unwrap(call.args[0])));
      const isUniversal =
        says(call.name, "universal") && call.args.length === Number(/^(?:equals|compareTo)$/.test(call.name));
      return candidates.length === 0 && !isUniversal;
    }
    default:
      return false;
  }
}

function suppliedBy(file: JavaFile, supplier: JavaNode): JavaType | undefined {
  if (supplier.type === "lambda_expression") return typeOf(file, supplier.field("body")!);
  const reference = methodReferenceOf(file, supplier);
  return reference?.kind === "constructor" ? reference.owner : undefined;
}

function throwsChecked(file: JavaFile, { thrown }: SourceMethod): boolean {
  return thrown.some((type) => mayBeChecked(file, type));
}

function declaresChecked(file: JavaFile, method: JavaNode): boolean {
  if (lombokAnnotationOf(file, method, "SneakyThrows")) return true;
  return method.childOfType("throws")?.children.some((type) => mayBeChecked(file, writtenTypeOf(file, type))) ?? false;
}

function mayBeChecked(file: JavaFile, type: JavaType | undefined): boolean {
  return !isSubtype(file, type, "java.lang.RuntimeException") && !isSubtype(file, type, "java.lang.Error");
}

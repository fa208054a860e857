import type { Callback } from "#analysis/syntax";
import {
  cachedPerKey,
  type JavaFile,
  type JavaNode,
  membersOf,
  parametersOf,
  valueOf,
  variablesDeclaredBy,
} from "#java/syntax";
import { methodReferenceOf } from "./method-references.ts";

export type JavaCallback = Callback<JavaNode>;

/** An unbound reference such as `User::age` has no callback: its first argument is no parameter of the method. */
export const callbackOf = cachedPerKey((file, node: JavaNode): JavaCallback | undefined => {
  const declaration = functionNamedBy(file, functionValueOf(file, node));
  const body = declaration?.field("body");
  if (!declaration || !body) return undefined;
  const parameters = parametersOf(declaration).map((parameter) => ({
    node: parameter,
    variable: variablesDeclaredBy(file, parameter)[0],
  }));
  return { node: declaration, parameters, body, result: resultOf(body) };
});

/** The expression behind parentheses, casts and names that are given a value once. */
export function functionValueOf(file: JavaFile, node: JavaNode): JavaNode {
  const value = valueOf(file, node);
  return value.type === "cast_expression" ? valueOf(file, value.field("value")!) : value;
}

function functionNamedBy(file: JavaFile, value: JavaNode): JavaNode | undefined {
  switch (value.type) {
    case "lambda_expression":
    case "method_declaration":
      return value;
    case "object_creation_expression": {
      const body = value.childOfType("class_body");
      return only(body ? membersOf(body).filter(({ type }) => type === "method_declaration") : []);
    }
    case "method_reference": {
      const reference = methodReferenceOf(file, value);
      return reference?.kind === "static" || reference?.kind === "bound" ? only(reference.methods) : undefined;
    }
    default:
      return undefined;
  }
}

function resultOf(body: JavaNode): JavaNode | undefined {
  if (body.type !== "block") return body;
  const statement = only(body.children);
  return statement?.type === "return_statement" ? statement.children[0] : undefined;
}

function only(nodes: readonly JavaNode[]): JavaNode | undefined {
  return nodes.length === 1 ? nodes[0] : undefined;
}

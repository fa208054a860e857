import type { Comparison, Expression } from "#analysis/syntax";
import { betraysEffect, propertyNameOf } from "#analysis/vocabulary";
import {
  cachedPerKey,
  callOf,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  literalOf,
  OBJECT,
  sourceClassOf,
  typeNamedBy,
  unwrap,
  variableOf,
} from "#java/syntax";
import type { Candidate } from "./candidates.ts";
import { candidatesOf, isStaticCall, jdkMethodOf } from "./invocations.ts";
import { isSubtype } from "./subtyping.ts";
import { typeOf } from "./type-of.ts";

type JavaExpression = Expression<JavaNode>;

const OTHER: JavaExpression = { kind: "other" };
const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">="]);

export const expressionOf = cachedPerKey((file, wrapped: JavaNode): JavaExpression => {
  const node = unwrap(wrapped);
  switch (node.type) {
    case "identifier":
    case "field_access":
      return readName(file, node);
    case "method_invocation":
      return readCall(file, callOf(file, node)!);
    case "unary_expression":
      return readUnary(node);
    case "binary_expression":
      return readBinary(node.operator!, node.field("left")!, node.field("right")!);
    case "ternary_expression": {
      const [test, then, otherwise] = node.children as [JavaNode, JavaNode, JavaNode];
      return { kind: "choice", test, then, otherwise };
    }
    case "assignment_expression":
    case "update_expression":
      return { kind: "assign", operator: node.operator!, target: node.children[0]!, value: node.children[1] };
    case "array_access":
      return { kind: "element", of: node.field("array")!, index: node.field("index")! };
    default: {
      const literal = literalOf(node);
      return literal ? { kind: "constant", value: literal.value } : OTHER;
    }
  }
});

function readName(file: JavaFile, node: JavaNode): JavaExpression {
  const variable = variableOf(file, node);
  if (variable) return { kind: "variable", variable };
  const of = node.field("object");
  const name = node.field("field")?.text;
  if (!of || !name || name === "this") return OTHER;
  const isLength = name === "length" && (typeOf(file, of)?.name ?? "[]") === "[]";
  return isLength ? { kind: "size", of } : { kind: "member", of, name };
}

function readUnary(node: JavaNode): JavaExpression {
  const operand = node.field("operand")!;
  if (node.operator === "!") return { kind: "not", operand };
  const value = literalOf(unwrap(operand))?.value;
  const isNumber = typeof value === "number" || typeof value === "bigint";
  if (node.operator === "-") return isNumber ? { kind: "constant", value: -value || 0 } : { kind: "negate", operand };
  return node.operator === "+" && isNumber ? { kind: "constant", value } : OTHER;
}

function readBinary(operator: string, left: JavaNode, right: JavaNode): JavaExpression {
  if (operator === "&&" || operator === "||") return { kind: operator === "&&" ? "and" : "or", left, right };
  if (!COMPARISONS.has(operator)) return { kind: "binary", operator, left, right };
  return { kind: "compare", operator: operator as Comparison, by: "operator", left, right };
}

function readCall(file: JavaFile, call: JavaCall): JavaExpression {
  const { receiver, name, args } = call;
  const [first, second] = args;
  if (first && second) {
    const isEquals = name === "equals" && args.length === 2 && isStaticCall(file, call, "java.util.Objects");
    return isEquals ? { kind: "compare", operator: "==", by: "Objects.equals", left: first, right: second } : OTHER;
  }
  const traits = first && /Empty$/.test(name) ? (jdkMethodOf(file, call)?.traits ?? []) : [];
  const whenFilled = traits.includes("tests-filled");
  if (first && (whenFilled || traits.includes("tests-empty")))
    return { kind: "element-guard", list: first, whenFilled };
  if (!receiver || receiver.type === "super" || typeNamedBy(file, receiver)) return OTHER;
  if (!first) return readCallWithoutArguments(file, receiver, name);
  if (name === "equals" && candidatesOf(file, call).some(isOverloadOfEquals)) return OTHER;
  if (name === "equals" || name === "equalsIgnoreCase") {
    return { kind: "compare", operator: "==", by: name, left: receiver, right: first };
  }
  if (name === "get" && mayBe(file, receiver, "java.util.List")) {
    const mayBeIndex = /^(?:int|short|byte|char|java\.lang\.Integer)$/.test(typeOf(file, first)?.name ?? "int");
    return mayBeIndex ? { kind: "element", of: receiver, index: first } : OTHER;
  }
  if (name === "add" && mayBe(file, receiver, "java.util.Collection")) {
    return { kind: "append", target: receiver, value: first };
  }
  return OTHER;
}

/** `equals(Point)` is not what a collection calls. */
export function isOverloadOfEquals({ source }: Candidate): boolean {
  return !!source?.parameters?.some((type) => type?.name !== OBJECT.name);
}

function readCallWithoutArguments(file: JavaFile, of: JavaNode, name: string): JavaExpression {
  if (name === "size" || name === "length") return { kind: "size", of };
  if (name === "isEmpty") return { kind: "is-empty", of };
  if (name === "getFirst" && mayBe(file, of, "java.util.Collection")) return { kind: "element", of, index: "first" };
  const inner = name === "next" ? callOf(file, of) : undefined;
  if (inner?.name === "iterator" && inner.receiver && inner.args.length === 0) {
    return { kind: "element", of: inner.receiver, index: "first" };
  }
  return betraysEffect(name) ? OTHER : { kind: "member", of, name: propertyNameOf(name) };
}

/** A class that cannot be read may be anything, unless it is named as a map. */
function mayBe(file: JavaFile, node: JavaNode, className: string): boolean {
  const type = typeOf(file, node);
  if (!type || isSubtype(file, type, className)) return true;
  return !type.isVariable && !sourceClassOf(file, type) && !/^javax?\.|(?:Map|Cache)$/.test(type.name);
}

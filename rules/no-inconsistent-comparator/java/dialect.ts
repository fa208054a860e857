import type { Comparator, Dialect, Form, ValueType } from "#analysis/comparators";
import type { Call, Callback } from "#analysis/syntax";
import {
  classBodyAround,
  fieldOf,
  hasModifier,
  isEffectivelyFinal,
  isVariableName,
  type JavaFile,
  type JavaNode,
  type JavaType,
  lineageOf,
  literalOf,
  methodsOf,
  parametersOf,
  simpleNameOf,
  unboxed,
  unwrap,
  variableOf,
  withParentheses,
  writerOf,
  writtenTypeOf,
} from "#java/syntax";
import { isNeverNull, ownMethodsOf, typeOf } from "#java/types";
import { ownClassNamesOf } from "./comparators.ts";

const UNKNOWN = { kind: "unknown" } as const;

const VALUE_TYPES = new Map<string, ValueType>([
  ...["byte", "short", "char", "int"].map((name) => [name, "int"] as const),
  ["long", "long"],
  ["float", "fraction"],
  ["double", "fraction"],
  ["boolean", "boolean"],
]);

const LIMITS = new Map([
  ["Integer.MAX_VALUE", 2 ** 31 - 1],
  ["Integer.MIN_VALUE", -(2 ** 31)],
  ["Long.MAX_VALUE", 2 ** 63],
  ["Long.MIN_VALUE", -(2 ** 63)],
  ["Double.MAX_VALUE", Number.MAX_VALUE],
  ["Boolean.TRUE", true],
  ["Boolean.FALSE", false],
] as [string, number | boolean][]);

export function javaDialect(file: JavaFile, comparator: Comparator<JavaNode>): Dialect<JavaNode> {
  return {
    reader: file,
    hasTruthiness: false,
    formOf: (node) => formOf(file, comparator, node),
    typeOf: (node) => valueTypeOf(typeOf(file, node)),
    helperOf: (call) => helperOf(file, comparator, call),
    isOnThis(call) {
      if (call.receiver) return call.receiver.type === "super";
      const methods = ownMethodsOf(file, call);
      if (methods.length === 0) return call.args.length === 0 || /^(?:equals|compareTo)$/.test(call.name);
      return methods.every((method) => !hasModifier(method, "static") && isInherited(file, method, call.node));
    },
    fixedValueOf: (variable) => (isEffectivelyFinal(file, variable) ? variable.initializer : undefined),
    destructuringOf: () => undefined,
    variablesOf: () => [],
    isOneToOne: () => false,
    assertionOf: (statement) => (statement.type === "assert_statement" ? statement.children[0] : undefined),
  };
}

export function valueTypeOf(type: JavaType | undefined): ValueType | undefined {
  return VALUE_TYPES.get(unboxed(type)?.name ?? "");
}

/** Whether the class at a place has the member, and not only a class around it. */
function isInherited(file: JavaFile, member: JavaNode, at: JavaNode): boolean {
  return lineageOf(file, classBodyAround(at)).includes(classBodyAround(member));
}

function formOf(file: JavaFile, comparator: Comparator<JavaNode>, node: JavaNode): Form<JavaNode> | undefined {
  switch (node.type) {
    case "this":
      return { kind: "this" };
    case "identifier":
    case "field_access":
      return formOfName(file, node);
    case "character_literal":
      return { kind: "constant", value: String(literalOf(node)?.value).charCodeAt(0) };
    case "cast_expression":
      return formOfCast(file, node);
    case "instanceof_expression":
      // An object that is not `Comparable` would make its neighbour's `compareTo` throw.
      if (/\binstanceof\s+Comparable\b/.test(node.text)) return { kind: "constant", value: true };
      return comparator.isMethod ? formOfClassTest(file, comparator, node) : undefined;
    case "method_invocation":
      return formOfIntValue(file, file.callOf(node)!);
    case "binary_expression":
      return formOfNullTest(file, comparator, node) ?? formOfOperator(file, node);
    default:
      return undefined;
  }
}

function formOfName(file: JavaFile, node: JavaNode): Form<JavaNode> | undefined {
  const limit = LIMITS.get(node.text);
  if (limit !== undefined) return { kind: "constant", value: limit };
  const variable = variableOf(file, node);
  const name = node.field("field")?.text ?? node.text;
  const isOwn = node.type === "identifier" ? isVariableName(node) : /^(?:this|super)$/.test(node.field("object")!.type);
  if (!variable) return isOwn && /^[a-z_]/.test(name) ? { kind: "field", name } : undefined;
  const { declaration } = variable;
  const test = declaration.type === "type_pattern" ? declaration.parent?.parent : declaration;
  if (test?.type === "instanceof_expression") return { kind: "same", value: test.children[0]! };
  const isField = variable.kind === "shared" && !variable.isStatic;
  const isComponent = declaration.type === "formal_parameter";
  return isField && (isComponent || isInherited(file, declaration, node)) ? { kind: "field", name } : undefined;
}

function formOfCast(file: JavaFile, cast: JavaNode): Form<JavaNode> {
  const value = cast.field("value")!;
  const target = writtenTypeOf(file, cast.children[0]!)?.name;
  const source = valueTypeOf(typeOf(file, value));
  if (target === "byte" || target === "short" || target === "char") return { kind: "opaque" };
  if ((target !== "int" && target !== "long") || source === "int") return { kind: "same", value };
  if (source === "fraction") return { kind: "operation", operator: "trunc", operands: [value] };
  return target === "int" ? { kind: "operation", operator: "wrap", operands: [value] } : { kind: "same", value };
}

/** `Long.valueOf(x - y).intValue()` is a cast in other words. */
function formOfIntValue(file: JavaFile, { name, receiver }: Call<JavaNode>): Form<JavaNode> | undefined {
  if (name !== "intValue" || !receiver) return undefined;
  const [boxedValue] = file.callOf(receiver)?.name === "valueOf" ? file.callOf(receiver)!.args : [];
  if (!boxedValue) return { kind: "same", value: receiver };
  const type = valueTypeOf(typeOf(file, boxedValue));
  return { kind: "operation", operator: type === "fraction" ? "trunc" : "wrap", operands: [boxedValue] };
}

/** Both objects of a `compareTo` are of its class. How one answers those of other classes is only half of the story. */
function formOfClassTest(
  file: JavaFile,
  { callback }: Comparator<JavaNode>,
  test: JavaNode,
): Form<JavaNode> | undefined {
  const [subject, written] = test.children as [JavaNode, JavaNode];
  const isElement = subject.type === "this" || variableOf(file, subject)?.kind === "parameter";
  if (!isElement) return undefined;
  const name = /^\w+/.exec(simpleNameOf(written))?.[0] ?? "";
  return ownClassNamesOf(file, callback.node).includes(name) ? { kind: "constant", value: true } : UNKNOWN;
}

/** `other.data == null` is dead where every constructor gives the final field a value that is not null. */
function formOfNullTest(
  file: JavaFile,
  { isMethod }: Comparator<JavaNode>,
  test: JavaNode,
): Form<JavaNode> | undefined {
  const name = isMethod ? /^(?:\w+\.)?(\w+)\s*[=!]=\s*null$/.exec(test.text)?.[1] : undefined;
  const field = name ? fieldOf(file, classBodyAround(test), name) : undefined;
  const named = variableOf(file, test.children[0]!);
  if (!field?.statement || !hasModifier(field.statement, "final") || (named && named !== field)) return undefined;
  const values = field.initializer ? [field.initializer] : field.writes.map((write) => writerOf(write)?.field("right"));
  const isSet = values.length > 0 && values.every((value) => value && isNeverNull(file, value));
  return isSet ? { kind: "constant", value: test.operator === "!=" } : undefined;
}

function formOfOperator(file: JavaFile, node: JavaNode): Form<JavaNode> | undefined {
  const type = valueTypeOf(typeOf(file, node));
  const operands = node.children;
  if (node.operator === "/" && !type) return isCastToInt(node) ? undefined : { kind: "opaque" };
  if (node.operator === "/") return { kind: "operation", operator: type === "fraction" ? "/" : "quotient", operands };
  if (type !== "boolean" || (node.operator !== "&" && node.operator !== "|")) return undefined;
  return { kind: "operation", operator: node.operator === "&" ? "and" : "or", operands };
}

/** A division of unknown type may drop the fraction or keep it, which is all one under this cast. */
function isCastToInt(node: JavaNode): boolean {
  const { parent } = withParentheses(node);
  return parent?.type === "cast_expression" && parent.children[0]?.text === "int";
}

/** In a `compareTo`, a call on the argument runs this class's method, whatever type the argument is declared with. */
function helperOf(
  file: JavaFile,
  comparator: Comparator<JavaNode>,
  call: Call<JavaNode>,
): Callback<JavaNode> | undefined {
  const { node, parameters } = comparator.callback;
  const receiver = call.receiver && unwrap(call.receiver);
  const isOnArgument = comparator.isMethod && !!receiver && variableOf(file, receiver) === parameters[0]?.variable;
  const methods = isOnArgument
    ? methodsOf(file, classBodyAround(node), call.name).filter(
        (method) => parametersOf(method).length === call.args.length,
      )
    : ownMethodsOf(file, call);
  const [only, ...others] = methods;
  const isOverloaded = others.some((other) => !isOnArgument || other.parent === only?.parent);
  const takesVarargs = only && parametersOf(only).at(-1)?.type === "spread_parameter";
  return only && !isOverloaded && !takesVarargs ? file.callbackOf(only) : undefined;
}

import { ARGUMENT, type Criterion, type Diagnosis, intendedOrderOf, type ValueType } from "#analysis/comparators";
import type { Callback } from "#analysis/syntax";
import {
  descendantsOf,
  importType,
  type JavaFile,
  type JavaNode,
  type JavaType,
  membersOf,
  variableNamed,
  variablesDeclaredBy,
  withParentheses,
} from "#java/syntax";
import { typeOf, typeOfVariable } from "#java/types";
import { chain, fitInto, freshName, lambda, printerOf, printType } from "#java/write";
import { call, primary, replace, type Rewrite } from "#rewrite";
import { hasExpressionStatement, labelFor, ORDER_CHANGES, repairOf, threeWay, type Writer } from "../repair.ts";
import { javaDialect, valueTypeOf } from "./dialect.ts";

const BOXES: Record<ValueType, string> = { int: "Integer", long: "Long", fraction: "Double", boolean: "Boolean" };
const SUFFIXES: Record<ValueType, string> = { int: "Int", long: "Long", fraction: "Double", boolean: "" };
const NATURAL_CALL = /^(?:Integer|Long|Short|Byte|Character|Double|Float|Boolean)\.compare$|\.compareTo$/;

export function javaRepairOf(file: JavaFile, diagnosis: Diagnosis<JavaNode>): Rewrite | undefined {
  const { defect, comparator } = diagnosis;
  if (defect.kind === "random") return undefined;
  const criteria = defect.kind === "same-side" ? undefined : intendedOrderOf(diagnosis);
  const writer: Writer<JavaNode> = {
    dialect: javaDialect(file, comparator),
    printer: printerOf(file),
    semicolon: ";",
    replace(node, code) {
      const enclosed = withParentheses(node);
      return replace(enclosed, fitInto(file, enclosed, code));
    },
    compare(left, right, _criterion, operands) {
      const [type, otherType] = operands.map((operand) => valueTypeOf(typeOf(file, operand)));
      return type && type === otherType ? call(primary(BOXES[type]), "compare", left, right) : threeWay(left, right);
    },
    compareFlags: (left, right) => call(primary("Boolean"), "compare", left, right),
    inTurn: (comparisons) => (comparisons.length === 1 ? comparisons[0] : undefined),
  };
  return (criteria && comparing(file, diagnosis, criteria)) ?? repairOf(writer, diagnosis, criteria);
}

/** `Comparator.comparing(…).thenComparing(…)` in the place of a lambda or an anonymous class. */
function comparing(
  file: JavaFile,
  { comparator: { callback }, helpers }: Diagnosis<JavaNode>,
  criteria: readonly Criterion<JavaNode>[],
): Rewrite | undefined {
  const expression = expressionOf(callback);
  const variable = callback.parameters[0]?.variable;
  const elementType = variable && typeOfVariable(file, variable);
  const printed = printType(file, elementType, callback.node);
  if (!expression || !variable || !elementType || printed?.edits.length !== 0) return undefined;
  const isMovable = (criterion: Criterion<JavaNode>): boolean =>
    isNatural(file, criterion) && (!!criterion.site || helpers.size === 0 || isSpelledOut(callback, criterion));
  if (!criteria.every(isMovable) || !canLeaveBody(file, callback, criteria)) return undefined;
  const { name: comparator, edits } = importType(file, "java.util.Comparator");
  // The parameter of an anonymous class may share its name with a local, as that of a lambda may not.
  const isTaken = (variableNamed(file, variable.name, expression)?.kind ?? "shared") !== "shared";
  const name = isTaken ? freshName(file, expression, "item", "element") : variable.name;
  const steps = criteria.map(({ key, isDescending }, index) => {
    if (key.text === ARGUMENT && criteria.length === 1) return isDescending ? "reverseOrder()" : "naturalOrder()";
    const needsType = index === 0 && criteria.length > 1;
    const extractor = extractorOf(file, expression, name, key.text ?? "", elementType, printed.name, needsType);
    const method = index === 0 ? "comparing" : "thenComparing";
    return isDescending
      ? `${method}(${extractor}, ${comparator}.reverseOrder())`
      : `${method}${key.type ? SUFFIXES[key.type] : ""}(${extractor})`;
  });
  const [first, ...rest] = steps;
  return {
    label: labelFor(criteria, variable.name),
    edits: [...edits, replace(expression, chain(file, expression, primary(`${comparator}.${first}`), rest).text)],
    caveats: [ORDER_CHANGES],
  };
}

function extractorOf(
  file: JavaFile,
  at: JavaNode,
  name: string,
  key: string,
  type: JavaType,
  typeName: string,
  needsType: boolean,
): string {
  const [, method] = /^.\.(\w+)\(\)$/u.exec(key) ?? [];
  const isComponent =
    type.declaration?.type === "record_declaration" &&
    type.args.length === 0 &&
    !/^(?:toString|hashCode)$/.test(method ?? "");
  const isLength = type.name === "java.lang.String" && method === "length";
  if (method && (isComponent || isLength)) return `${typeName}::${method}`;
  const extractor = lambda(file, at, name, primary(key.replaceAll(ARGUMENT, name)), type);
  return needsType && extractor.startsWith(`${name} ->`)
    ? `(${typeName} ${name})${extractor.slice(name.length)}`
    : extractor;
}

function expressionOf({ node }: Callback<JavaNode>): JavaNode | undefined {
  if (node.type === "lambda_expression") return node;
  const creation = node.parent?.parent;
  const isPlain = creation?.type === "object_creation_expression" && membersOf(node.parent!).length === 1;
  const isReceiver =
    creation?.parent?.type === "method_invocation" || creation?.parent?.parent?.field("type")?.text === "var";
  return isPlain && !isReceiver && /^(?:java\.util\.)?Comparator</.test(creation.field("type")!.text)
    ? creation
    : undefined;
}

function isNatural(file: JavaFile, { site }: Criterion<JavaNode>): boolean {
  const comparison = site && file.callOf(site.node);
  return !comparison || NATURAL_CALL.test(`${comparison.receiver?.text}.${comparison.name}`);
}

function isSpelledOut({ body, parameters }: Callback<JavaNode>, { key }: Criterion<JavaNode>): boolean {
  return body.text.includes((key.text ?? "").replaceAll(ARGUMENT, parameters[0]?.variable?.name ?? ""));
}

/** Whether the keys mean the same outside the body: they lean on none of its casts, patterns or other locals. */
function canLeaveBody(file: JavaFile, { body }: Callback<JavaNode>, criteria: readonly Criterion<JavaNode>[]): boolean {
  const nodes = descendantsOf(body);
  const isNarrowing = (node: JavaNode): boolean => node.type === "cast_expression" && node.children[0]?.text !== "int";
  if (nodes.some((node) => isNarrowing(node) || node.type === "instanceof_expression")) return false;
  const hidden = ["this", ...nodes.flatMap((node) => variablesDeclaredBy(file, node).map(({ name }) => name))];
  const words = criteria.flatMap(({ key }) => key.text?.match(/(?<![.\w])\w+/g) ?? []);
  return !hasExpressionStatement(file, body) && !words.some((word) => hidden.includes(word));
}

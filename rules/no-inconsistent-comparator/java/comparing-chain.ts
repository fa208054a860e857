import { ARGUMENT, type Criterion, type Diagnosis, type ValueType } from "#analysis/comparators";
import type { Callback } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import {
  descendantsOf,
  importType,
  isInferredType,
  type JavaFile,
  type JavaNode,
  type JavaType,
  membersOf,
  sourceClassOf,
  variableNamed,
  variablesDeclaredBy,
} from "#java/syntax";
import { typeOfVariable } from "#java/types";
import { chain, freshName, lambdaOf, printType } from "#java/write";
import { primary, replace, type Rewrite } from "#rewrite";
import { hasExpressionStatement, labelFor, ORDER_CHANGES } from "../repair.ts";

const SUFFIXES: Record<ValueType, string> = { int: "Int", long: "Long", fraction: "Double", boolean: "" };

const NATURAL_CALL = /^(?:Integer|Long|Short|Byte|Character|Double|Float|Boolean)\.compare$|\.compareTo$/;

/** `Comparator.comparing(…).thenComparing(…)` in the place of a lambda or an anonymous class. */
export function comparingChain(
  file: JavaFile,
  { comparator: { callback }, helpers }: Diagnosis<JavaNode>,
  criteria: readonly Criterion<JavaNode>[],
): Rewrite | undefined {
  const expression = replaceableExpressionOf(file, callback);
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
    edits: [...edits, replace(expression, chain(primary(`${comparator}.${first}`), rest).text)],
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
    sourceClassOf(file, type)?.kind === "record" && type.args.length === 0 && !says(method, "universal");
  const isLength = type.name === "java.lang.String" && method === "length";
  if (method && (isComponent || isLength)) return `${typeName}::${method}`;
  const extractor = lambdaOf(file, at, name, primary(key.replaceAll(ARGUMENT, name)), type).text;
  return needsType && extractor.startsWith(`${name} ->`)
    ? `(${typeName} ${name})${extractor.slice(name.length)}`
    : extractor;
}

function replaceableExpressionOf(file: JavaFile, { node }: Callback<JavaNode>): JavaNode | undefined {
  if (node.type === "lambda_expression") return node;
  const creation = node.parent?.parent;
  const isPlain = creation?.type === "object_creation_expression" && membersOf(node.parent!).length === 1;
  const isReceiver =
    creation?.parent?.type === "method_invocation" || isInferredType(file, creation?.parent?.parent?.field("type"));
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

/** The `Set` or `Map` that answers a scan in Java. */

import { callOn, isConstant } from "#analysis/syntax";
import { streamMethods } from "#java/library";
import { boxed, importTypes, isPrimitive, type JavaFile, type JavaNode, type JavaType, sameType } from "#java/syntax";
import { elementTypeOf, isEnum, isSubtype, streamKindOf, typeOf } from "#java/types";
import { codeOf, fitInto, lambdaOf, printerOf, printType } from "#java/write";
import { call, type Code, conjunctionCode, type Edit, not, primary, replace } from "#rewrite";
import type { NestedScan } from "../nesting.ts";

type JavaScan = NestedScan<JavaNode>;

/** What an index is written with. */
interface IndexParts {
  readonly name: string;
  /** The collection, where each of its elements is a candidate. */
  readonly list: Code | undefined;
  readonly stream: Code;
  readonly elementType: string;
  /** The key of an element, where that is not the element itself. */
  readonly key: { readonly parameter: string; readonly code: Code; readonly type: string } | undefined;
  /** How to write a class of the JDK. Asking for it imports it. */
  readonly jdk: (qualifiedName: string) => string;
}

interface Index {
  readonly lines: readonly string[];
  readonly lookup: Edit;
}

export function indexFor(
  file: JavaFile,
  scan: JavaScan,
  place: JavaNode,
  name: string,
): (Index & { classes: string[] }) | undefined {
  const { comparison } = scan;
  const collection = comparison ? collectionStreamed(file, scan.list) : scan.list;
  if (!collection && (!file.callOf(scan.list) || streamKindOf(file, scan.list)?.kind !== "object")) return undefined;
  const elementType = printedHere(file, elementTypeOf(file, typeOf(file, collection ?? scan.list)), place);
  const hasLambda = comparison?.scope.type === "lambda_expression";
  const key = hasLambda ? keyOf(file, scan, place) : undefined;
  if (!elementType || (hasLambda && !key)) return undefined;

  const classes: string[] = [];
  const jdk = (qualifiedName: string): string => {
    classes.push(qualifiedName);
    return importTypes(file, [qualifiedName]).names[0] ?? qualifiedName;
  };
  const list = collection && !comparison?.others.length ? codeOf(file, collection) : undefined;
  const parts = { name, list, stream: candidatesOf(file, scan, key), elementType, key, jdk };
  const index = scan.isMembership ? setOf(file, scan, parts) : mapOf(file, scan, parts);
  return index && { ...index, classes };
}

/** A stream of the elements that pass the search's other tests. */
function candidatesOf(file: JavaFile, { node, list, comparison }: JavaScan, key: IndexParts["key"]): Code {
  const stream = codeOf(file, list);
  const test = comparison?.others.length ? conjunctionCode(file, printerOf(file), comparison.others) : undefined;
  return test && key ? call(stream, "filter", lambdaOf(file, node, key.parameter, test)) : stream;
}

function collectionStreamed(file: JavaFile, stream: JavaNode): JavaNode | undefined {
  const { name, receiver } = file.callOf(stream) ?? {};
  const isOpener = name === "stream" && receiver && isSubtype(file, typeOf(file, receiver), "java.util.Collection");
  return isOpener ? receiver : undefined;
}

/** None for a type that is not known in full, or not imported. */
function printedHere(file: JavaFile, type: JavaType | undefined, at: JavaNode): string | undefined {
  const printed = printType(file, boxed(type), at);
  return printed?.edits.length === 0 ? printed.name : undefined;
}

/** None where a hash table would compare otherwise: by `equals` for `==` on objects, or an `int` with a `long`. */
function keyOf(file: JavaFile, { comparison, probe }: JavaScan, place: JavaNode): IndexParts["key"] {
  const parameter = comparison && file.callbackOf(comparison.scope)?.parameters[0]?.variable;
  if (!comparison || !parameter || !probe || file.effectsOf(probe).length > 0) return undefined;
  // The key may read the variable of a pattern.
  if (comparison.others.some(({ test }) => test.text.includes("instanceof"))) return undefined;
  const [keyType, probeType] = [typeOf(file, comparison.key), typeOf(file, probe)];
  if (comparison.by === "operator") {
    const isByValue = [keyType, probeType].some((type) => isPrimitive(type) || isEnum(file, type));
    const isFloating = /double|float/i.test(keyType?.name ?? "");
    if (!isByValue || isFloating || !sameType(boxed(keyType), boxed(probeType))) return undefined;
  }
  const type = printedHere(file, keyType, place) ?? "Object";
  return { parameter: parameter.name, code: codeOf(file, comparison.key), type };
}

function setOf(file: JavaFile, { node, probe, list: searched }: JavaScan, parts: IndexParts): Index {
  const { name, list, stream, elementType, key, jdk } = parts;
  const isMapped = !!key && key.code.text !== key.parameter;
  const mapper = isMapped && lambdaOf(file, node, key.parameter, key.code, elementTypeOf(file, typeOf(file, searched)));
  const keys = mapper ? call(stream, "map", mapper) : stream;
  const value =
    list && !mapper
      ? `new ${jdk("java.util.HashSet")}<>(${list.text})`
      : call(keys, "collect", `${jdk("java.util.stream.Collectors")}.toSet()`).text;
  const lines = [`${jdk("java.util.Set")}<${isMapped ? key.type : elementType}> ${name} = ${value};`];
  if (!probe) return { lines, lookup: replace(node, `${name}::contains`) };
  const test = call(primary(name), "contains", codeOf(file, probe));
  const isNegated = /^(?:none|all)Match$/.test(file.callOf(node)?.name ?? "");
  return { lines, lookup: replace(node, fitInto(file, node, isNegated ? not(test) : test)) };
}

/** For `filter(test).findFirst()`, which `putIfAbsent` agrees with where a key occurs twice. */
function mapOf(
  file: JavaFile,
  { node, probe }: JavaScan,
  { name, list, stream, elementType, key, jdk }: IndexParts,
): Index | undefined {
  const first = callOn(file, node);
  if (!key || !probe || !first || !streamMethods.is(first, "finds")) return undefined;
  const candidates = list ?? call(stream, "collect", `${jdk("java.util.stream.Collectors")}.toList()`);
  const lines = [
    `${jdk("java.util.Map")}<${key.type}, ${elementType}> ${name} = new ${jdk("java.util.HashMap")}<>();`,
    `for (${elementType} ${key.parameter} : ${candidates.text}) {`,
    `\t${name}.putIfAbsent(${key.code.text}, ${key.parameter});`,
    "}",
  ];
  const found = call(primary(name), "get", codeOf(file, probe)).text;
  const fallback = callOn(file, first.node);
  const isOrNull = fallback?.name === "orElse" && isConstant(file, fallback.args[0], null);
  const lookup = isOrNull
    ? replace(fallback.node, found)
    : replace(first.node, `${jdk("java.util.Optional")}.ofNullable(${found})`);
  return { lines, lookup };
}

/** The comparators that a Java file uses or declares. */

import type { Comparator } from "#analysis/comparators";
import { returnsOf } from "#analysis/flow";
import type { Callback } from "#analysis/syntax";
import {
  argumentsOf,
  cachedPerFile,
  classBodyAround,
  declaredSupertypesOf,
  hasModifier,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  lineageOf,
  parametersOf,
  simpleNameOf,
  variablesDeclaredBy,
  writerOf,
} from "#java/syntax";
import { functionValueOf, ownMethodsOf } from "#java/types";
import { UNKNOWN_USE, useOf } from "./uses.ts";

/** Each takes a comparator last. A binary search is not among them, as its two arguments may play different parts. */
const TAKES_COMPARATOR =
  `sort sorted parallelSort min max minBy maxBy comparing thenComparing nullsFirst nullsLast reverseOrder
  comparingByKey comparingByValue`.split(/\s+/);
const SORTED_COLLECTIONS =
  "TreeSet TreeMap PriorityQueue PriorityBlockingQueue ConcurrentSkipListSet ConcurrentSkipListMap".split(" ");

/** The expressions and methods that serve as a comparator. */
export const comparatorPlacesOf = cachedPerFile((file): readonly JavaNode[] => [
  ...file.calls(...TAKES_COMPARATOR).flatMap((call) => (isOfMath(call) ? [] : call.args.slice(-1))),
  ...file.creations(...SORTED_COLLECTIONS).flatMap((creation) => argumentsOf(creation).slice(-1)),
  ...file.nodesOfWord("Comparator").flatMap((word) => valuesDeclaredBy(file, word)),
  ...file
    .methods("compare")
    .filter((method) => supertypeNamesOf(file, method).some((name) => /^(?:Comparator|Ordering)$/.test(name))),
]);

export function comparatorsOf(file: JavaFile): Comparator<JavaNode>[] {
  const functions = comparatorPlacesOf(file)
    .flatMap((node) => callbacksOf(file, node))
    .filter(({ parameters }) => parameters.length === 2);
  const methods = file
    .methods("compareTo")
    .flatMap((method) => (isNaturalOrder(file, method) && file.callbackOf(method)) || []);
  const mayServeLookups = functions.length > 0 && file.creations(...SORTED_COLLECTIONS).length > 0;
  const comparators = [
    ...functions.map((callback) => ({ callback, isMethod: false, mayServeLookups, ...useOf(file, callback) })),
    ...methods.map((callback) => ({ callback, isMethod: true, mayServeLookups: true, ...UNKNOWN_USE })),
  ];
  return [...new Map(comparators.map((comparator) => [comparator.callback.node, comparator])).values()];
}

/** Spares the many calls of `Math.max(x, y)` a look at their variables. */
function isOfMath({ receiver }: JavaCall): boolean {
  return /Math$/.test(receiver?.text ?? "");
}

function callbacksOf(file: JavaFile, node: JavaNode): Callback<JavaNode>[] {
  const value = functionValueOf(file, node);
  const choices = value.type === "ternary_expression" ? value.children.slice(1) : [value];
  return choices.flatMap((choice) => file.callbackOf(choice) ?? []);
}

/** The expressions that get the type `Comparator` from this use of its name. */
function valuesDeclaredBy(file: JavaFile, word: JavaNode): JavaNode[] {
  let type = word;
  while (/^(?:generic_type|scoped_type_identifier)$/.test(type.parent?.type ?? "")) type = type.parent!;
  const owner = type.parent;
  if (!owner || simpleNameOf(type) !== "Comparator") return [];
  if (owner.type === "cast_expression") return [owner];
  if (owner.type === "formal_parameter") return argumentsGivenTo(file, owner);
  const method = owner.type === "method_declaration" ? file.callbackOf(owner) : undefined;
  if (method) return returnsOf(file, method).flatMap(({ value }) => value ?? []);
  return variablesDeclaredBy(file, owner).flatMap(({ initializer, writes }) =>
    [initializer, ...writes.map((write) => writerOf(write)?.children[1])].filter((value) => !!value),
  );
}

function argumentsGivenTo(file: JavaFile, parameter: JavaNode): JavaNode[] {
  const method = parameter.parent?.parent;
  if (method?.type !== "method_declaration") return [];
  const index = parametersOf(method).indexOf(parameter);
  return file.calls(method.field("name")!.text).flatMap((call) => {
    const arg = call.args[index];
    const isLiteral = arg?.type === "lambda_expression" || arg?.type === "method_reference";
    return isLiteral && ownMethodsOf(file, call).includes(method) ? [arg] : [];
  });
}

function supertypeNamesOf(file: JavaFile, method: JavaNode): string[] {
  const supertypes = lineageOf(file, classBodyAround(method)).flatMap((body) => declaredSupertypesOf(file, body));
  return supertypes.map(({ name }) => name.slice(name.lastIndexOf(".") + 1));
}

/** The names of a method's class and of all that it is known to extend. */
export function ownClassNamesOf(file: JavaFile, method: JavaNode): string[] {
  return [classBodyAround(method).parent?.field("name")?.text ?? "", ...supertypeNamesOf(file, method), "Object"];
}

/** A `compareTo` that takes another class has no arguments to swap. */
function isNaturalOrder(file: JavaFile, method: JavaNode): boolean {
  const [parameter, ...others] = parametersOf(method);
  const type = parameter?.field("type");
  if (!type || others.length > 0 || method.field("type")?.text !== "int" || hasModifier(method, "static")) return false;
  return supertypeNamesOf(file, method).length > 0 && ownClassNamesOf(file, method).includes(simpleNameOf(type));
}

/** The `compareTo` methods of the project that a sort relies on. */

import { constantSignOf, diagnoseAll } from "#analysis/comparators";
import { descendantsOf, type JavaFile, type JavaNode, type JavaType, sourceClassOf } from "#java/syntax";
import { functionValueOf, isFunctionLiteral, methodAt, returnTypeOf, supertypesOf, typeOf } from "#java/types";
import { type Caveat, suggestOnly } from "#rewrite";
import { comparatorsOf } from "../../no-inconsistent-comparator/java/comparators.ts";
import { javaDialect } from "../../no-inconsistent-comparator/java/dialect.ts";

/** A sort and `min` hand over a pair in opposite orders, so they agree only if `compareTo` keeps its contract. */
export function unlessSoundOrder(
  file: JavaFile,
  comparator: JavaNode | undefined,
  element: JavaType | undefined,
): Caveat | false {
  const compared = comparator ? typesComparedBy(file, functionValueOf(file, comparator), element) : [element];
  return (
    compared.some((type) => type && hasBrokenOrder(file, type)) &&
    suggestOnly("`compareTo()` is not consistent, so another element may be taken.")
  );
}

function typesComparedBy(
  file: JavaFile,
  comparator: JavaNode,
  element: JavaType | undefined,
): (JavaType | undefined)[] {
  return descendantsOf(comparator).flatMap((node) => {
    if (isFunctionLiteral(node))
      return [node.children.at(-1)?.text === "compareTo" ? element : returnTypeOf(file, file.unwrap(node))];
    const { name, receiver } = file.callOf(node) ?? {};
    if (name === "compareTo" && receiver) return [typeOf(file, receiver)];
    return name === "naturalOrder" || name === "reverseOrder" ? [element] : [];
  });
}

function hasBrokenOrder(file: JavaFile, type: JavaType): boolean {
  const declared = supertypesOf(file, type)
    .map((owner) => sourceClassOf(file, owner))
    .find((owner) => owner?.methods("compareTo").some(({ body }) => body !== "none"));
  const home = declared?.open()?.file;
  if (!declared || !home) return false;
  const methods = declared
    .methods("compareTo")
    .flatMap(({ offset }) => (offset === undefined ? [] : [methodAt(home, offset)]));
  const orders = comparatorsOf(home).filter(({ callback }) => methods.includes(callback.node));
  return (
    orders.some(({ callback }) => !!constantSignOf(home, callback)) ||
    diagnoseAll(orders, (order) => javaDialect(home, order)).length > 0
  );
}

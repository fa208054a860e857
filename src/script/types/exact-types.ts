/** What must be known of a type before code is written that leans on it. */

import type { Node, ScriptFile } from "#script/syntax";
import { annotatedType } from "./annotations.ts";
import { copiedBy } from "./receivers.ts";
import { checkedNameOf, checkedTypeOf, fitsElementByChecker } from "./checker.ts";
import { isNullable, isPrimitive } from "./model.ts";
import { mayBeGuard } from "./narrowing.ts";
import { iteratedBy } from "./producers.ts";
import { typeOf } from "./type-of.ts";

/** Whether a value has just the type that is written so: `"a" | "b"` is not `string`. */
export function hasType(file: ScriptFile, value: Node, written: string): boolean {
  const isOwn = !takesTypeFromPlace(value) || /^(?:string|number|boolean)$/.test(written);
  return ((isOwn ? checkedNameOf(file, value) : undefined) ?? typeOf(file, value, "syntax").written) === written;
}

export function hasElementType(file: ScriptFile, list: Node, written: string): boolean {
  return (
    iteratedBy(typeOf(file, list, "syntax")).written === written ||
    (!takesTypeFromPlace(list) && checkedNameOf(file, list, "element") === written)
  );
}

/** Whether an annotation gives the elements of a list the very type that they would have without it. */
export function restatesList(file: ScriptFile, annotation: Node, list: Node): boolean {
  const { written } = annotatedType(file, annotation).element();
  if (written === undefined) return false;
  for (let node = list; ;) {
    const { name, receiver, args: [callback] = [] } = file.callOf(node) ?? {};
    const result = name === "map" && callback && file.callbackOf(callback)?.result;
    if (result) return hasType(file, result, written);
    if (name === "filter" && callback && mayBeGuard(file, callback))
      return checkedNameOf(file, node, "element") === written;
    const source = copiedBy(file, node) ?? (file.library.is(name, "keeps-elements") ? receiver : undefined);
    if (!source) return hasElementType(file, node, written);
    node = source;
  }
}

/** `[a, b]` is a tuple only where one is asked for, and a generic call may give whatever is. */
function takesTypeFromPlace({ type }: Node): boolean {
  return !/^(?:Identifier|(?:Member|TSAs)Expression)$/.test(type);
}

/** The callbacks of such a value have parameters without a type, and its methods take no type argument. */
export function isAny(file: ScriptFile, node: Node): boolean {
  return file.isTypeScript && (checkedTypeOf(file, node) ?? typeOf(file, node)).written === "any";
}

/** Whether `list.includes(value)` compiles: `===` takes overlapping types, and `includes` only the element's. */
export function fitsElement(file: ScriptFile, value: Node, list: Node): boolean {
  if (!file.isTypeScript) return true;
  const [given, owner] = [typeOf(file, value), typeOf(file, list)];
  const element = owner.element();
  const isWide = element.written === element.kind || (element.written === undefined && !element.isUnion);
  const isPlain = isPrimitive(element) && isWide && !owner.isReadonly && !owner.isUnion;
  return fitsElementByChecker(file, value, list) ?? (isPlain && given.kind === element.kind && !isNullable(given));
}

/** `includes` finds `NaN` where `===` does not, and a sort cannot place it. */
export function mayBeNaN(file: ScriptFile, value: Node): boolean {
  const expression = file.expressionOf(value);
  if (expression.kind === "constant") return Number.isNaN(expression.value);
  if (expression.kind === "size") {
    const owner = typeOf(file, expression.of);
    const isSized = file.textOf(value).endsWith("size") ? /^(?:set|map)$/ : /array$|^string$/;
    if (isSized.test(owner.kind) && !isNullable(owner)) return false;
  }
  return /^(?:number|mixed|unknown)$/.test(typeOf(file, value).kind);
}

/** The type that a name or a pattern is declared with. */
export function annotationOf(declarator: Node): Node | undefined {
  const name = declarator.type === "VariableDeclarator" ? declarator.id : declarator;
  const annotation = "typeAnnotation" in name ? name.typeAnnotation : undefined;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}

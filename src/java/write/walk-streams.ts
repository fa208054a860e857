/** The stream over what a loop walks. */

import type { Walk } from "#analysis/loops";
import { userOf, type Variable, variableOf } from "#analysis/syntax";
import { elementNamesFor, says } from "#analysis/vocabulary";
import { guessSource } from "#java/idioms";
import {
  boxed,
  importType,
  isKnownClass,
  isPrimitive,
  type JavaFile,
  type JavaNode,
  type JavaType,
  sameType,
  unboxed,
} from "#java/syntax";
import { elementTypeOf, isSubtype, streamKindOf, typeOf, typeOfVariable } from "#java/types";
import { call, type Caveats, type Code, type Edit, primary, type Printer, quote, suggestOnly } from "#rewrite";
import { freshName } from "./names.ts";

export interface WalkStream {
  readonly receiver: Code;
  /** The calls that open the stream and bring it to the elements that the loop sees. */
  readonly steps: readonly string[];
  /** A name for the element, and a printer that writes `xs.get(i)` by it. */
  readonly name: string;
  readonly printer: Printer<JavaNode>;
  readonly elementType: JavaType | undefined;
  readonly imports: readonly Edit[];
  readonly caveats: Caveats;
}

/** None where only `StreamSupport` or a range of indices would do, or where a lambda would see another type. */
export function streamOver(file: JavaFile, outer: Printer<JavaNode>, walk: Walk<JavaNode>): WalkStream | undefined {
  const { source, element, skipped } = walk;
  if (walk.backwards || walk.indexReads.length > 0 || /[\r\n]/.test(source.text)) return undefined;
  const type = typeOf(file, source);
  const given = elementTypeOf(file, type);
  const declared = element && typeOfVariable(file, element);
  const taken = outer.introducedNames();
  const name =
    element?.name ??
    freshName(file, walk.node, ...elementNamesFor(source.text).filter((free) => !taken.includes(free)));
  const base = {
    name,
    printer: outer.replacing(walk.elementReads, primary(name)),
    elementType: given ?? declared,
    imports: [],
    caveats: [],
  };
  const skip = skipped > 0 ? [`skip(${skipped})`] : [];
  if (element && walk.form !== "callback" && !keepsMeaningAs(file, element, given, true)) {
    const unboxing = {
      int: "mapToInt(Integer::intValue)",
      long: "mapToLong(Long::longValue)",
      double: "mapToDouble(Double::doubleValue)",
    }[declared?.name ?? ""];
    const isUnboxed = unboxing && sameType(boxed(declared), given) && isSubtype(file, type, "java.util.Collection");
    return isUnboxed
      ? { ...base, elementType: declared, receiver: outer.code(source), steps: ["stream()", ...skip, unboxing] }
      : undefined;
  }
  if (streamKindOf(file, source)) return { ...base, receiver: outer.code(source), steps: [] };
  if (isSubtype(file, type, "java.util.Collection"))
    return { ...base, receiver: outer.code(source), steps: ["stream()", ...skip] };

  const guess = type ? undefined : guessSource(file, walk);
  if (guess === "unclear") return undefined;
  const isArray = type?.name === "[]" || guess === "array";
  const assumed = (what: string): Caveats =>
    type?.name === "[]" ? [] : [suggestOnly(`This assumes that \`${quote(source.text)}\` is ${what}.`)];
  if (isArray) {
    if (!base.elementType || (isPrimitive(base.elementType) && !/^(?:int|long|double)$/.test(base.elementType.name)))
      return undefined;
    const arrays = importType(file, "java.util.Arrays");
    return {
      ...base,
      receiver: call(primary(arrays.name), "stream", outer.code(source)),
      steps: skip,
      imports: arrays.edits,
      caveats: assumed("an array"),
    };
  }
  // A class that the project or the JDK declares, and that is no collection, has no `stream()`.
  const isOtherClass =
    !!type && (!!type.isVariable || isKnownClass(file, type) || !says(type.name, "collection-class"));
  const isGuavaView = /^(?:Iterables|FluentIterable|Splitter)\b/.test(source.text);
  if (isOtherClass || isGuavaView || isPrimitive(declared)) return undefined;
  return { ...base, receiver: outer.code(source), steps: ["stream()", ...skip], caveats: assumed("a collection") };
}

/**
 * Whether every read of a variable means the same if it has the type of its value, not the declared one. An element of
 * unknown type may be taken to be what the loop declares it as.
 */
export function keepsMeaningAs(
  file: JavaFile,
  variable: Variable<JavaNode>,
  actual: JavaType | undefined,
  isElement = false,
): boolean {
  const declared = typeOfVariable(file, variable);
  const plain = actual && { ...actual, wildcard: undefined };
  if (!declared || (plain && plain.name === declared.name && (plain.name !== "[]" || sameType(plain, declared))))
    return true;
  if (!isPrimitive(declared)) {
    const isBox = unboxed(declared) !== declared;
    return actual
      ? variable.reads.every((read) => isReceiverOrTested(file, read)) && !isPrimitive(actual)
      : isElement || (!isBox && declared.name !== "java.lang.Object");
  }
  if (actual ? !sameType(boxed(declared), plain) : !/^(?:int|boolean)$/.test(declared.name)) return false;
  const [first, ...later] = variable.reads;
  return (
    !!first && isUnboxedAt(file, first) && later.every((read) => isUnboxedAt(file, read) || isAppended(file, read))
  );
}

/** `list.add(x)` boxes a primitive again. */
function isAppended(file: JavaFile, read: JavaNode): boolean {
  const user = userOf(file, read);
  return user?.type === "argument_list" && !!user.parent && file.expressionOf(user.parent).kind === "append";
}

function isReceiverOrTested(file: JavaFile, read: JavaNode): boolean {
  const user = userOf(file, read);
  return (
    user?.type === "method_invocation" ||
    (user?.type === "argument_list" &&
      /^(?:equals|contains|containsKey)$/.test(file.callOf(user.parent ?? user)?.name ?? ""))
  );
}

/** Whether a box would be unboxed here, so that it acts as its primitive does. */
function isUnboxedAt(file: JavaFile, read: JavaNode): boolean {
  const user = userOf(file, read);
  if (user?.type === "unary_expression" || user?.type === "if_statement") return true;
  if (user?.type === "argument_list")
    return /^(?:contains|containsKey|equals|abs|min|max)$/.test(file.callOf(user.parent ?? user)?.name ?? "");
  if (user?.type !== "binary_expression" || typeOf(file, user)?.name === "java.lang.String") return false;
  return (
    !/[=!]=/.test(user.operator ?? "") ||
    user.children.some((side) => file.unwrap(side) !== read && staysPrimitive(file, side))
  );
}

/** A variable of a loop does not: the same rewrite may turn it into a box. */
function staysPrimitive(file: JavaFile, node: JavaNode): boolean {
  const declarator = variableOf(file, node)?.declarator;
  const loop =
    declarator?.parent?.type === "enhanced_for_statement" ? declarator.parent : declarator?.parent?.parent?.parent;
  return isPrimitive(typeOf(file, node)) && !(loop && file.isLoop(loop));
}

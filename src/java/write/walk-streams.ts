/** The stream over what a loop walks. */

import type { Walk } from "#analysis/loops";
import type { Variable } from "#analysis/syntax";
import { elementNamesFor, says } from "#analysis/vocabulary";
import { maySynchronize } from "#java/effects";
import { guessSource, unlessPlainCollection } from "#java/idioms";
import { boxed, isKnownClass, isPrimitive, type JavaFile, type JavaNode, type JavaType, sameType } from "#java/syntax";
import {
  elementTypeOf,
  isRaw,
  isSubtype,
  mayInferInaccessible,
  needsTarget,
  streamKindOf,
  typeOf,
  typeOfVariable,
} from "#java/types";
import {
  call,
  type Caveats,
  type Code,
  doubting,
  primary,
  type Printer,
  quote,
  suggestOnly,
  verdictOf,
} from "#rewrite";
import { caveatOfRetyping } from "./local-types.ts";
import { freshName } from "./names.ts";
import { className } from "./print-type.ts";

export interface WalkStream {
  readonly receiver: Code;
  /** The calls that open the stream and bring it to the elements that the loop sees. */
  readonly steps: readonly string[];
  /** A name for the element, and a printer that writes `xs.get(i)` by it. */
  readonly name: string;
  readonly printer: Printer<JavaNode>;
  readonly elementType: JavaType | undefined;
}

const UNBOXINGS = new Map([
  ["int", "mapToInt(Integer::intValue)"],
  ["long", "mapToLong(Long::longValue)"],
  ["double", "mapToDouble(Double::doubleValue)"],
]);

/** None where only `StreamSupport` or a range of indices would do, or where a lambda would see another type. */
export function streamOver(file: JavaFile, outer: Printer<JavaNode>, walk: Walk<JavaNode>): WalkStream | undefined {
  const { source, element, skipped } = walk;
  if (walk.backwards || walk.indexReads.length > 0 || /[\r\n]/.test(source.text)) return undefined;
  // A raw collection gives a raw stream.
  if (isRaw(file, source)) return undefined;
  const type = typeOf(file, source);
  const given = elementTypeOf(file, type);
  if (!given && mayInferInaccessible(file, source)) return undefined;
  const declared = element && typeOfVariable(file, element);
  const taken = outer.introducedNames();
  const name =
    element?.name ??
    freshName(file, walk.node, ...elementNamesFor(source.text).filter((free) => !taken.includes(free)));
  const printer = outer.replacing(walk.elementReads, primary(name));
  const skip = skipped > 0 ? [`skip(${skipped})`] : [];
  const isRetyped = !!element && walk.form !== "callback" && !!given;
  const retypings = isRetyped && !sameType(declared, given) ? caveatsOfAliases(file, element, given) : [];
  const streamOf = (receiver: Code, steps: readonly string[], elementType = given ?? declared): WalkStream => {
    const losesLock = walk.form === "callback" && maySynchronize(file, source);
    const caveat = losesLock && suggestOnly("A stream does not hold the collection's lock, as `forEach()` does.");
    return {
      name,
      printer,
      elementType,
      steps,
      receiver: doubting(receiver, caveat, unlessPlainCollection(file, source)),
    };
  };
  const dropsUnboxing = isRetyped && element.reads.length === 0 && isPrimitive(declared) && !isPrimitive(given);
  if (verdictOf(retypings) !== "autofix" || dropsUnboxing) {
    const unboxing = UNBOXINGS.get(declared?.name ?? "");
    const isUnboxed = unboxing && sameType(boxed(declared), given) && isSubtype(file, type, "java.util.Collection");
    return isUnboxed ? streamOf(outer.code(source), ["stream()", ...skip, unboxing], declared) : undefined;
  }
  if (streamKindOf(file, source)) return streamOf(outer.code(source), []);

  const assumed = (what: string): Code =>
    doubting(outer.code(source), suggestOnly(`This assumes that \`${quote(source.text)}\` is ${what}.`));
  if (isSubtype(file, type, "java.util.Collection")) {
    if (given) return streamOf(outer.code(source), ["stream()", ...skip]);
    // `class Names extends ArrayList` is as raw as its superclass.
    const isKnownToBeRaw = type?.args.length === 0;
    return isKnownToBeRaw || isPrimitive(declared)
      ? undefined
      : streamOf(assumed("of the loop's type"), ["stream()", ...skip]);
  }

  const guess = type ? undefined : guessSource(file, walk);
  if (guess === "unclear") return undefined;
  if (type?.name === "[]" || guess === "array") {
    const held = given ?? declared;
    if (!held || (isPrimitive(held) && !UNBOXINGS.has(held.name))) return undefined;
    const listed = listedIn(file, source, held)?.map((value) => outer.code(value));
    if (listed) return streamOf(call(className(file, "java.util.stream.Stream"), "of", ...listed), skip);
    return streamOf(
      call(className(file, "java.util.Arrays"), "stream", type ? outer.code(source) : assumed("an array")),
      skip,
    );
  }
  // A class that the project or the JDK declares, and that is no collection, has no `stream()`.
  const isOtherClass =
    !!type && (!!type.isVariable || isKnownClass(file, type) || !says(type.name, "collection-class"));
  const isGuavaView = /^(?:Iterables|FluentIterable|Splitter)\b/.test(source.text);
  if (isOtherClass || isGuavaView || isPrimitive(declared)) return undefined;
  return streamOf(assumed("a collection"), ["stream()", ...skip]);
}

/** The values of `new T[] {a, b}`, where `Stream.of(a, b)` infers that very `T`. One value alone could be an array. */
function listedIn(file: JavaFile, array: JavaNode, held: JavaType): readonly JavaNode[] | undefined {
  const values =
    array.type === "array_creation_expression" ? array.childOfType("array_initializer")?.children : undefined;
  const isExact = (value: JavaNode): boolean =>
    sameType(typeOf(file, value), held) && !isRaw(file, value) && !needsTarget(file, value, held);
  return values && values.length > 1 && !isPrimitive(held) && held.name !== "[]" && values.every(isExact)
    ? values
    : undefined;
}

/** A local that only renames the variable is inlined, so its reads get the new type too. */
function caveatsOfAliases(file: JavaFile, variable: Variable<JavaNode>, actual: JavaType): Caveats {
  return variable.reads.flatMap((read) => {
    const alias = file.variableInitializedBy(read);
    const further = alias && alias !== variable ? caveatsOfAliases(file, alias, actual) : [];
    return [caveatOfRetyping(file, variable, read, actual), ...further];
  });
}

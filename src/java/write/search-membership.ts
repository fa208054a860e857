/** The searches that a collection answers itself, with no stream. */

import { provenAt } from "#analysis/flow";
import { equalityOf, isElementOf, isPlainValue, type Predicate, type Search, type Walk } from "#analysis/loops";
import { isConstant, variableOf } from "#analysis/syntax";
import { unlessPlainCollection } from "#java/idioms";
import { boxed, isPrimitive, type JavaFile, type JavaNode, sourceClassOf, unboxed, valueOf } from "#java/syntax";
import { isEnum, isNeverNull, isSubtype, sourcesOfValue, supertypesOf, typeOf, wasDereferenced } from "#java/types";
import { call, doubting, not, type Printer, type SearchCall, verdictOf } from "#rewrite";
import { stepsOf } from "./steps.ts";

type JavaPrinter = Printer<JavaNode>;
type JavaSearch = Search<JavaNode>;

/** `contains`, `containsKey`, `containsValue` or `containsAll`, where it treats nulls as the loop does. */
export function membershipCall(
  file: JavaFile,
  printer: JavaPrinter,
  walk: Walk<JavaNode>,
  predicate: Predicate<JavaNode>,
  wanted: boolean,
): SearchCall | undefined {
  const { source } = walk;
  const result = (receiver: JavaNode, method: string, argument: JavaNode, isMatch: boolean): SearchCall => {
    const caveats = [receiver, source].map((one) =>
      unlessPlainCollection(file, one, method, "contains", "values", "keySet"),
    );
    const code = doubting(call(printer.code(receiver), method, printer.code(argument)), ...caveats);
    return { method, code: isMatch === wanted ? code : not(code) };
  };
  if (!isSubtype(file, typeOf(file, source), "java.util.Collection")) return undefined;
  const needle = needleOf(file, walk, predicate);
  const view = file.callOf(source);
  const map =
    view?.receiver && isSubtype(file, typeOf(file, view.receiver), "java.util.Map") ? view.receiver : undefined;
  if (needle && map && view?.name === "values" && !mayGoByIdentity(file, map))
    return result(map, "containsValue", needle, true);
  if (needle && map && view?.name === "keySet" && findsByEquals(file, map, needle))
    return result(map, "containsKey", needle, true);
  if (needle && findsByEquals(file, source, needle)) return result(source, "contains", needle, true);

  const lacking = predicate.kind === "test" ? file.expressionOf(predicate.test) : undefined;
  const test =
    predicate.kind === "test" && (predicate.holds ? lacking?.kind === "not" && lacking.operand : predicate.test);
  const { name, receiver, args = [] } = (test && file.callOf(test)) || {};
  const isSubset =
    name === "contains" && !!args[0] && isElementOf(file, walk, args[0]) && !isPrimitive(typeOf(file, args[0]));
  // With nothing to look for, the loop never touches the other collection, which may then be null.
  const isHolder =
    receiver &&
    variableOf(file, receiver) &&
    isSubtype(file, typeOf(file, receiver), "java.util.Collection") &&
    isNeverNull(file, receiver);
  return isSubset && isHolder && !sourceClassOf(file, typeOf(file, receiver))
    ? result(receiver, "containsAll", source, false)
    : undefined;
}

function mayGoByIdentity(file: JavaFile, collection: JavaNode): boolean {
  return sourcesOfValue(file, collection).some((value) => {
    const type = typeOf(file, value);
    const types = type ? supertypesOf(file, type) : [];
    return types.some(({ name }) => /Identity/.test(name)) || /^[\w. ]*Identity/.test(value.text);
  });
}

/** A value that is never null, in `value.equals(x)`, `Objects.equals(x, value)`, or `x == constant` for an enum. */
function needleOf(file: JavaFile, walk: Walk<JavaNode>, predicate: Predicate<JavaNode>): JavaNode | undefined {
  const equality = equalityOf(file, walk, predicate);
  if (!equality?.isEqual || !isElementOf(file, walk, equality.key) || !isPlainValue(file, equality.other))
    return undefined;
  const { by, key, other, isKeyFirst } = equality;
  // The loop does not work the value out for an empty collection.
  if (verdictOf(stepsOf(file).eager(other).caveats ?? []) !== "autofix") return undefined;
  const type = typeOf(file, key);
  if (isPrimitive(type) && walk.element) return undefined;
  const isEnumConstant =
    isEnum(file, type) &&
    (isNeverNull(file, other) ||
      (other.type === "field_access" && !variableOf(file, other) && isEnum(file, typeOf(file, other) ?? type)));
  if (by === "operator") return isEnumConstant ? other : undefined;
  const allowsNull = /^new (?:Array|Linked)List\b/.test(valueOf(file, walk.source).text);
  // A collection asks the value that is sought, and a `Date` equals a `Timestamp` that does not equal it.
  const isLopsided = [type, typeOf(file, other)].some((one) => /(?:^|\.)(?:Date|Timestamp)$/.test(one?.name ?? ""));
  if (isKeyFirst && isLopsided) return undefined;
  if (by === "Objects.equals") return isPresent(file, other) || allowsNull ? other : undefined;
  return by === "equals" && !isKeyFirst && (isPresent(file, other) || isEnumConstant) ? other : undefined;
}

/** Never null, or a variable that the code has already read a member of, or tested. */
function isPresent(file: JavaFile, value: JavaNode): boolean {
  if (isNeverNull(file, value) || wasDereferenced(file, value)) return true;
  const variable = variableOf(file, value);
  if (!variable || variable.kind === "shared" || variable.writes.length > 0) return false;
  return provenAt(file, value).some(({ test, holds }) => {
    const check = file.expressionOf(test);
    return (
      check.kind === "compare" &&
      check.by === "operator" &&
      check.operator === (holds ? "!=" : "==") &&
      variableOf(file, check.left) === variable &&
      isConstant(file, check.right, null)
    );
  });
}

/**
 * A set or map of unknown make may be sorted by a comparator that disagrees with `equals`. A hash table also needs a
 * `hashCode` that agrees with it and never changes, which only the classes of plain values are sure to have.
 */
function findsByEquals(file: JavaFile, collection: JavaNode, needle: JavaNode): boolean {
  const sought = boxed(typeOf(file, needle));
  const isValue =
    isEnum(file, sought) ||
    unboxed(sought) !== sought ||
    /^java\.(?:lang\.String|util\.UUID|time\.\w+)$/.test(sought?.name ?? "");
  const classes = ["List", "Queue", "EnumSet", ...(isValue ? ["HashSet", "HashMap"] : [])];
  const types = [typeOf(file, collection), typeOf(file, valueOf(file, collection))];
  return (
    types.every((type) => !sourceClassOf(file, type)) &&
    types.some((type) => classes.some((name) => isSubtype(file, type, `java.util.${name}`)))
  );
}

export function indexCall(
  file: JavaFile,
  printer: JavaPrinter,
  { walk, predicate, locals }: JavaSearch,
  miss: JavaNode | undefined,
): SearchCall | undefined {
  const needle = locals.length === 0 && walk.skipped === 0 && needleOf(file, walk, predicate);
  if (
    !needle ||
    !isConstant(file, miss, -1) ||
    !isSubtype(file, typeOf(file, walk.source), "java.util.List") ||
    !findsByEquals(file, walk.source, needle)
  )
    return undefined;
  const method = walk.backwards ? "lastIndexOf" : "indexOf";
  const code = call(printer.code(walk.source), method, printer.code(needle));
  return { method, code: doubting(code, unlessPlainCollection(file, walk.source, method)) };
}

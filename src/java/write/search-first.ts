/** The searches that give their match. */

import {
  type Answer,
  evidenceOfLoop,
  isElementOf,
  isPlainValue,
  matchesOnlyPresent,
  type Search,
} from "#analysis/loops";
import { isConstant, variableOf } from "#analysis/syntax";
import { IDENTITY_KEYS } from "#analysis/vocabulary";
import {
  boxed,
  isEffectivelyFinal,
  isPrimitive,
  type JavaFile,
  type JavaNode,
  type JavaType,
  sameType,
  writtenTypeOf,
} from "#java/syntax";
import { elementTypeOf, expectedTypeOf, isNeverNull, isStaticMember, needsTarget, typeOf } from "#java/types";
import { type Code, doubting, type Printer, type SearchCall, suggestOnly, write } from "#rewrite";
import { chain, fallbackStep } from "./chains.ts";
import { lambdaOf } from "./lambdas.ts";
import { type Filter, filterOf } from "./search-matching.ts";
import { stepsOf } from "./steps.ts";
import { streamOver } from "./walk-streams.ts";

type JavaPrinter = Printer<JavaNode>;
type JavaSearch = Search<JavaNode>;

/** `filter(test).findFirst()`, then what turns its `Optional` into the loop's answer. */
export function firstCall(
  file: JavaFile,
  printer: JavaPrinter,
  search: JavaSearch,
  answer: Answer<JavaNode>,
  miss: JavaNode | undefined,
): SearchCall | undefined {
  const { walk, predicate, found } = search;
  const ofClass = firstOfClass(file, printer, search, miss);
  if (ofClass) return ofClass;
  const filter = typeof found === "object" ? filterOf(file, printer, search, walk, predicate, true) : undefined;
  const ending = filter && typeof found === "object" ? endingOf(file, search, filter, answer, found, miss) : undefined;
  if (!filter || !ending) return undefined;
  const leadsToStatic = (read: JavaNode): boolean =>
    read.parent!.field("object") === read && isStaticMember(file, read.parent!);
  const isPresent =
    isPrimitive(filter.elementType) ||
    (matchesOnlyPresent(file, walk, predicate) &&
      !walk.elementReads.concat(walk.element?.reads ?? []).some(leadsToStatic)) ||
    isPrimitive(walk.element && typeOf(file, walk.element.reads[0] ?? walk.source));
  const code = chain(filter.receiver, [...filter.steps, write`filter(${filter.test})`, "findFirst()", ...ending]);
  return {
    method: "findFirst",
    code: doubting(code, !isPresent && suggestOnly("It throws on a match that is `null`.")),
  };
}

/** The class in `if (x instanceof T) return (T) x;` or `if (x instanceof T t) return t;` */
export function classSoughtBy(file: JavaFile, { walk, predicate, found, locals }: JavaSearch): JavaNode | undefined {
  const test =
    predicate.kind === "test" && predicate.holds && locals.length === 0 ? file.unwrap(predicate.test) : undefined;
  const written = test?.type === "instanceof_expression" ? test.field("right") : undefined;
  if (!test || !written || typeof found !== "object" || !isElementOf(file, walk, test.children[0]!)) return undefined;
  const value = file.unwrap(found);
  const isCast =
    value.type === "cast_expression" &&
    value.field("type")?.text === written.text &&
    isElementOf(file, walk, value.field("value")!);
  return (isCast || value.text === test.field("name")?.text) && /^[\w.]+$/.test(written.text) ? written : undefined;
}

function firstOfClass(
  file: JavaFile,
  printer: JavaPrinter,
  search: JavaSearch,
  miss: JavaNode | undefined,
): SearchCall | undefined {
  const written = classSoughtBy(file, search);
  const stream = written && streamOver(file, printer, search.walk);
  const type = written && writtenTypeOf(file, written);
  if (!written || !stream || !miss || type?.isVariable || !isFallback(file, search, miss, type)) return undefined;
  const steps = [`filter(${written.text}.class::isInstance)`, `map(${written.text}.class::cast)`, "findFirst()"];
  return {
    method: "findFirst",
    code: chain(stream.receiver, [...stream.steps, ...steps, fallbackStep(file, miss, search.statement)]),
  };
}

/** A first value must be the same after the search as before it. One that is returned after the loop may be any. */
function isFallback(file: JavaFile, { sink }: JavaSearch, miss: JavaNode, type: JavaType | undefined): boolean {
  const variable = variableOf(file, miss);
  const isFixed = variable ? isEffectivelyFinal(file, variable) : isPlainValue(file, miss);
  const isSteady = isFixed && file.effectsOf(miss).length === 0;
  return (isSteady || (sink.kind === "return" && !/[\r\n]|->/.test(miss.text))) && fits(file, miss, type);
}

function endingOf(
  file: JavaFile,
  search: JavaSearch,
  filter: Filter,
  answer: Answer<JavaNode>,
  found: JavaNode,
  miss: JavaNode | undefined,
): Code[] | undefined {
  const { walk, sink } = search;
  const element = filter.elementType;
  // The stream's element type is then a capture, which no other value has.
  const isCaptured = !!typeOf(file, walk.source)?.args.some((argument) => argument?.wildcard);
  const wrapped = file.callOf(found);
  if (
    wrapped?.receiver?.text === "Optional" &&
    /^of(?:Nullable)?$/.test(wrapped.name) &&
    wrapped.args[0] &&
    isElementOf(file, walk, wrapped.args[0])
  ) {
    const isSameType =
      sameType(elementTypeOf(file, expectedTypeOf(file, found)), element) && !isCaptured && !isPrimitive(element);
    return isSameType && miss?.text === "Optional.empty()" ? [] : undefined;
  }
  const isMapped = answer.kind === "derived";
  if (isMapped && (isPrimitive(element) || file.expressionOf(found).kind !== "member")) return undefined;
  if (isMapped && needsTarget(file, found, expectedTypeOf(file, found))) return undefined;
  const map = isMapped
    ? [write`map(${lambdaOf(file, walk.node, filter.name, filter.printer.code(found), element)})`]
    : [];
  const isNullKept = !isMapped || isConstant(file, miss, null) || isNeverNull(file, found);
  if (!isNullKept) return undefined;
  if (miss) {
    const given = isMapped ? boxed(typeOf(file, found)) : isCaptured && !isPrimitive(element) ? undefined : element;
    return isFallback(file, search, miss, given) ? [...map, fallbackStep(file, miss, search.statement)] : undefined;
  }
  // A lookup by a key that must succeed would be a finding of `prefer-only-element`.
  const thrown = sink.kind === "return" && sink.miss?.type === "throw_statement" ? sink.miss.children[0] : undefined;
  if (
    thrown?.type !== "object_creation_expression" ||
    /[\r\n]/.test(thrown.text) ||
    evidenceOfLoop(file, search, file.functionOf(walk.node)?.field("name")?.text ?? "", IDENTITY_KEYS)
  )
    return undefined;
  const steps = stepsOf(file);
  return [...map, write`orElseThrow(${steps.callback([], steps.printer.code(thrown), walk.node)})`];
}

/** Whether `orElse` takes the value as it is: it converts nothing, as an assignment or a `return` would. */
function fits(file: JavaFile, value: JavaNode, type: JavaType | undefined): boolean {
  if (isConstant(file, value, null)) return !isPrimitive(type);
  const own = typeOf(file, value);
  return (
    !!type &&
    (sameType(own, type) ||
      sameType(boxed(own), type) ||
      (!own && value.text.startsWith(`${type.name.split(".").at(-1)}.`)))
  );
}

/** The stream and collection methods that stand for a search. */

import { looksLikeLookup } from "../analysis/identity.ts";
import { interferenceOf } from "../analysis/interference.ts";
import { equalityOf, isPlainValue, matchesOnlyPresent } from "../analysis/loops/equality.ts";
import { nestedWalksOf, type Predicate, testsOf } from "../analysis/loops/match.ts";
import type { Answer, Search } from "../analysis/loops/search.ts";
import { isElementOf, type Walk } from "../analysis/loops/walk.ts";
import { contains, isConstant, lyingIn, variableOf } from "../analysis/tree.ts";
import { suggestOnly } from "../analysis/verdict.ts";
import type { Variable } from "../analysis/view.ts";
import { call, not } from "../rewrite/code.ts";
import type { ExitLanguage } from "../rewrite/early-exit.ts";
import { isDenial, predicateCode } from "../rewrite/predicate.ts";
import type { Printer } from "../rewrite/printer.ts";
import { inlining, type SearchCall, type SearchLanguage } from "../rewrite/search.ts";
import { quote } from "../rule/quote.ts";
import { isNewObject } from "./effects.ts";
import type { JavaFile } from "./file.ts";
import { lambdaCaveats } from "./lambda-safety.ts";
import type { JavaNode } from "./node.ts";
import { chain, lambda, printerOf } from "./printer.ts";
import { isEffectivelyFinal, valueOf } from "./scopes.ts";
import {
  boxed,
  elementTypeOf,
  expectedTypeOf,
  isEnum,
  isNeverNull,
  isPrimitive,
  isSubtype,
  type JavaType,
  sameType,
  typeOf,
} from "./types.ts";
import { keepsMeaningAs, streamOver, type WalkStream } from "./walk-streams.ts";

type JavaPrinter = Printer<JavaNode>;
type JavaSearch = Search<JavaNode>;

export function searchLanguageOf(file: JavaFile): SearchLanguage<JavaNode> & ExitLanguage<JavaNode> {
  return {
    reader: file,
    printer: printerOf(file),
    semicolon: () => ";",
    isBoolean: (node) => typeOf(file, node)?.name === "boolean" || isBooleanOperand(file, node),
    isNumber: (node) => /^(?:int|long|short|byte)$/.test(typeOf(file, node)?.name ?? ""),
    test: (printer, search, wanted) => testCall(file, printer, search, search.walk, search.predicate, wanted),
    pick: (printer, search, answer, miss) =>
      answer.kind === "index"
        ? indexCall(file, printer, search, miss?.value)
        : firstCall(file, printer, search, answer, miss?.value),
    mayInline: (local) => keepsMeaningAs(file, local, local.initializer && typeOf(file, local.initializer)),
    declaration: (variable, value) => declarationOf(file, variable, value),
  };
}

/** The value that `flag |= value` takes in is a boolean, or the line would not compile. */
function isBooleanOperand(file: JavaFile, node: JavaNode): boolean {
  const assignment = node.parent?.type === "binary_expression" ? node.parent.parent : node.parent;
  const target = assignment?.type === "assignment_expression" ? assignment.field("left") : undefined;
  return !!target && typeOf(file, target)?.name === "boolean";
}

function declarationOf(
  file: JavaFile,
  { statement, declarator, name }: Variable<JavaNode>,
  value: string,
): string | undefined {
  if (!statement || declarator.field("dimensions")) return undefined;
  return `${file.text.slice(statement.range[0], declarator.range[0])}${name} = ${value};`;
}

interface Filter extends WalkStream {
  /** The lambda that is true when the predicate is as wanted. */
  readonly test: string;
}

function filterOf(
  file: JavaFile,
  outer: JavaPrinter,
  search: JavaSearch,
  walk: Walk<JavaNode>,
  predicate: Predicate<JavaNode>,
  wanted: boolean,
): Filter | undefined {
  const stream = streamOver(file, outer, walk);
  if (!stream) return undefined;
  const nested = nestedWalksOf(predicate);
  const locals = search.locals.filter(
    ({ declarator }) => contains(walk.body, declarator) && !nested.some(({ body }) => contains(body, declarator)),
  );
  const printer = inlining(stream.printer, locals);
  const inner: SearchCall[] = [];
  const body = predicateCode(printer, predicate, wanted, (nestedPrinter, ...rest) => {
    const nestedCall = testCall(file, nestedPrinter, search, ...rest);
    if (nestedCall) inner.push(nestedCall);
    return nestedCall?.code;
  });
  const moved = [...testsOf(predicate), ...locals.flatMap(({ initializer }) => initializer ?? [])];
  const effects = moved.flatMap((part) => file.effectsOf(part));
  // A stream over an array reads it as a for-each does: each element when its turn comes.
  const isArrayLoop = walk.form === "for-each" && typeOf(file, walk.source)?.name === "[]";
  const interference = !isArrayLoop && interferenceOf(file, effects, walk.source, (node) => isNewObject(file, node));
  if (!body || interference === "sure") return undefined;
  const walks = [search.walk, ...nestedWalksOf(search.predicate)];
  // The list itself stays outside the lambda, unless something other than `xs.get(i)` reads it there.
  const list = variableOf(file, walk.source);
  const isListCaptured = moved.some((part) =>
    lyingIn(list?.reads ?? [], part).some((read) => !walk.elementReads.some((access) => contains(access, read))),
  );
  const bound = [
    ...walks.flatMap(({ variables, index }) => [...variables, index]),
    ...search.locals,
    isListCaptured ? undefined : list,
  ];
  return {
    ...stream,
    printer,
    test: lambda(file, walk.node, stream.name, body, stream.elementType),
    imports: [
      ...new Map(
        [...stream.imports, ...inner.flatMap(({ imports }) => imports)].map((edit) => [edit.text, edit]),
      ).values(),
    ],
    caveats: [
      ...stream.caveats,
      ...inner.flatMap(({ caveats }) => caveats),
      ...lambdaCaveats(file, moved, bound),
      interference && suggestOnly(`This assumes that the test leaves \`${quote(walk.source.text)}\` as it is.`),
    ],
  };
}

function testCall(
  file: JavaFile,
  printer: JavaPrinter,
  search: JavaSearch,
  walk: Walk<JavaNode>,
  predicate: Predicate<JavaNode>,
  wanted: boolean,
): SearchCall | undefined {
  const membership =
    search.locals.length === 0 && walk.skipped === 0 && walk.indexReads.length === 0
      ? membershipCall(file, printer, walk, predicate, wanted)
      : undefined;
  if (membership) return membership;
  const isAll = !wanted && isDenial(printer, predicate);
  const method = wanted ? "anyMatch" : isAll ? "allMatch" : "noneMatch";
  const filter = filterOf(file, printer, search, walk, predicate, !isAll);
  return (
    filter && {
      ...filter,
      method,
      code: chain(file, search.statement, filter.receiver, [...filter.steps, `${method}(${filter.test})`]),
    }
  );
}

/** `contains`, `containsKey`, `containsValue` or `containsAll`, where it treats nulls as the loop does. */
function membershipCall(
  file: JavaFile,
  printer: JavaPrinter,
  walk: Walk<JavaNode>,
  predicate: Predicate<JavaNode>,
  wanted: boolean,
): SearchCall | undefined {
  const { source } = walk;
  const result = (receiver: JavaNode, method: string, argument: JavaNode, isMatch: boolean): SearchCall => {
    const code = call(printer.code(receiver), method, printer.code(argument));
    return { method, code: isMatch === wanted ? code : not(code), imports: [], caveats: [] };
  };
  if (!isSubtype(file, typeOf(file, source), "java.util.Collection")) return undefined;
  const needle = needleOf(file, walk, predicate);
  const view = file.callOf(source);
  const map =
    view?.receiver && isSubtype(file, typeOf(file, view.receiver), "java.util.Map") ? view.receiver : undefined;
  if (needle && map && view?.name === "values" && !/Identity/.test(valueOf(file, map).text))
    return result(map, "containsValue", needle, true);
  if (needle && map && view?.name === "keySet" && findsByEquals(file, map))
    return result(map, "containsKey", needle, true);
  if (needle && findsByEquals(file, source)) return result(source, "contains", needle, true);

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
  return isSubset && isHolder ? result(receiver, "containsAll", source, false) : undefined;
}

/** A value that is never null, in `value.equals(x)`, `Objects.equals(x, value)`, or `x == constant` for an enum. */
function needleOf(file: JavaFile, walk: Walk<JavaNode>, predicate: Predicate<JavaNode>): JavaNode | undefined {
  const equality = equalityOf(file, walk, predicate);
  if (!equality?.isEqual || !isElementOf(file, walk, equality.key) || !isPlainValue(file, equality.other))
    return undefined;
  const { by, key, other, isKeyFirst } = equality;
  const type = typeOf(file, key);
  if (isPrimitive(type) && walk.element) return undefined;
  const isEnumConstant =
    isEnum(file, type) &&
    (isNeverNull(file, other) ||
      (other.type === "field_access" && !variableOf(file, other) && isEnum(file, typeOf(file, other) ?? type)));
  if (by === "operator") return isEnumConstant ? other : undefined;
  const allowsNull = /^new (?:Array|Linked)List\b/.test(valueOf(file, walk.source).text);
  if (by === "Objects.equals") return isNeverNull(file, other) || allowsNull ? other : undefined;
  return by === "equals" && !isKeyFirst && (isNeverNull(file, other) || isEnumConstant) ? other : undefined;
}

/** A set or map of unknown make may be sorted by a comparator that disagrees with `equals`. */
function findsByEquals(file: JavaFile, collection: JavaNode): boolean {
  const types = [typeOf(file, collection), typeOf(file, valueOf(file, collection))];
  return types.some((type) =>
    ["List", "HashSet", "HashMap", "EnumSet", "Queue"].some((name) => isSubtype(file, type, `java.util.${name}`)),
  );
}

function indexCall(
  file: JavaFile,
  printer: JavaPrinter,
  { walk, predicate, locals }: JavaSearch,
  miss: JavaNode | undefined,
): SearchCall | undefined {
  const needle = locals.length === 0 && walk.skipped === 0 && needleOf(file, walk, predicate);
  if (!needle || !isConstant(file, miss, -1) || !isSubtype(file, typeOf(file, walk.source), "java.util.List"))
    return undefined;
  const method = walk.backwards ? "lastIndexOf" : "indexOf";
  return { method, code: call(printer.code(walk.source), method, printer.code(needle)), imports: [], caveats: [] };
}

/** `filter(test).findFirst()`, then what turns its `Optional` into the loop's answer. */
function firstCall(
  file: JavaFile,
  printer: JavaPrinter,
  search: JavaSearch,
  answer: Answer<JavaNode>,
  miss: JavaNode | undefined,
): SearchCall | undefined {
  const { walk, predicate, found } = search;
  const filter = typeof found === "object" ? filterOf(file, printer, search, walk, predicate, true) : undefined;
  const ending = filter && typeof found === "object" ? endingOf(file, search, filter, answer, found, miss) : undefined;
  if (!filter || !ending) return undefined;
  const isPresent =
    isPrimitive(filter.elementType) ||
    matchesOnlyPresent(file, walk, predicate) ||
    isPrimitive(walk.element && typeOf(file, walk.element.reads[0] ?? walk.source));
  return {
    method: "findFirst",
    code: chain(file, search.statement, filter.receiver, [
      ...filter.steps,
      `filter(${filter.test})`,
      "findFirst()",
      ...ending.steps,
    ]),
    imports: filter.imports,
    caveats: [...filter.caveats, ...ending.caveats, !isPresent && suggestOnly("A match that is `null` then throws.")],
  };
}

function endingOf(
  file: JavaFile,
  search: JavaSearch,
  filter: Filter,
  answer: Answer<JavaNode>,
  found: JavaNode,
  miss: JavaNode | undefined,
): Pick<Filter, "steps" | "caveats"> | undefined {
  const { walk, sink, predicate } = search;
  const element = filter.elementType;
  const given = elementTypeOf(file, typeOf(file, walk.source));
  const wrapped = file.callOf(found);
  if (
    wrapped?.receiver?.text === "Optional" &&
    /^of(?:Nullable)?$/.test(wrapped.name) &&
    wrapped.args[0] &&
    isElementOf(file, walk, wrapped.args[0])
  ) {
    const isSameType =
      sameType(elementTypeOf(file, expectedTypeOf(file, found)), element) && !given?.wildcard && !isPrimitive(element);
    return isSameType && miss?.text === "Optional.empty()" ? { steps: [], caveats: [] } : undefined;
  }
  const isMapped = answer.kind === "derived";
  if (isMapped && (isPrimitive(element) || file.expressionOf(found).kind !== "member")) return undefined;
  const map = isMapped ? [`map(${lambda(file, walk.node, filter.name, filter.printer.code(found), element)})`] : [];
  const moved = isMapped ? lambdaCaveats(file, [found], [...walk.variables, walk.index, ...search.locals]) : [];
  const isNullKept = !isMapped || isConstant(file, miss, null) || isNeverNull(file, found);
  if (!isNullKept) return undefined;
  if (miss) {
    const variable = variableOf(file, miss);
    const isSteady = variable ? isEffectivelyFinal(file, variable) || sink.kind === "return" : isPlainValue(file, miss);
    return isSteady && fits(file, miss, isMapped ? boxed(typeOf(file, found)) : given?.wildcard ? undefined : element)
      ? { steps: [...map, `orElse(${miss.text})`], caveats: moved }
      : undefined;
  }
  // A lookup by identity that must succeed would be a finding of `prefer-only-element`.
  const thrown = sink.kind === "return" && sink.miss?.type === "throw_statement" ? sink.miss.children[0] : undefined;
  if (
    thrown?.type !== "object_creation_expression" ||
    /[\r\n]/.test(thrown.text) ||
    looksLikeLookup(file, testsOf(predicate), file.functionOf(walk.node)?.field("name")?.text ?? "")
  )
    return undefined;
  return {
    steps: [...map, `orElseThrow(() -> ${thrown.text})`],
    caveats: [...moved, ...lambdaCaveats(file, [thrown])],
  };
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

/** A search's tests as a callback, and the calls that only ask whether it matches. */

import {
  equalityOf,
  evaluatedBy,
  isElementOf,
  isPlainValue,
  nestedWalksOf,
  type Predicate,
  type Search,
  testsOf,
  type Walk,
} from "#analysis/loops";
import { contains, precedes, rootOf } from "#analysis/syntax";
import {
  call,
  type Code,
  doubting,
  isDenial,
  not,
  predicateCode,
  type Printer,
  type SearchCall,
  suggestOnly,
} from "#rewrite";
import { cannotThrow, effectsOfWalking } from "#script/effects";
import { mayBeOtherIterable } from "#script/idioms";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { fitsElement, mayBeArray, mayBeNaN, typeOf } from "#script/types";
import { isOptionalForEach, orEmpty } from "./for-of.ts";
import { walkedValues } from "./object-values.ts";
import { stepsOf } from "./steps.ts";
import { mayNarrowList, unlessTakesTest } from "./swap.ts";
import { parametersFor } from "./walk-parameters.ts";

type ScriptPrinter = Printer<Node>;

/** What the search is called on. A set or a map has such methods only on its iterator. */
function receiverOf(file: ScriptFile, printer: ScriptPrinter, walk: Walk<Node>): Code | undefined {
  const { source, skipped, form } = walk;
  const { kind } = typeOf(file, source);
  if (file.textOf(source) === "arguments" || isOptionalChain(source) || /[\r\n]/.test(file.textOf(source)))
    return undefined;
  const isArray = form !== "iterator" && mayBeArray(file, source) && !mayBeOtherIterable(file, walk);
  if (isOptionalForEach(walk.node))
    return isArray && kind !== "typed-array" ? orEmpty(source, printer.code(source)) : undefined;
  if (isArray) {
    if (kind === "typed-array" && !file.mayCall("new.Uint8Array")) return undefined;
    return skipped === 0
      ? printer.code(source)
      : walk.indexReads.length === 0
        ? call(printer.code(source), "slice", String(skipped))
        : undefined;
  }
  if (!file.hasIteratorHelpers || form === "indexed" || walk.indexReads.length > 0) return undefined;
  if (kind === "set" || (kind === "map" && form === "callback")) return call(printer.code(source), "values");
  return kind === "iterator" && effectsOfWalking(file, source).length === 0 ? printer.code(source) : undefined;
}

export function callWith(
  file: ScriptFile,
  outer: ScriptPrinter,
  search: Search<Node>,
  walk: Walk<Node>,
  predicate: Predicate<Node>,
  method: string,
  wanted: boolean,
): Code | undefined {
  const plain = receiverOf(file, outer, walk);
  const receiver = plain && (walkedValues(file, outer, walk) ?? plain);
  const parts = [...testsOf(predicate), ...search.locals.map(({ declarator }) => declarator)];
  const { parameters, printer } = parametersFor(file, outer, walk, parts);
  const nested = nestedWalksOf(predicate);
  const locals = search.locals.filter(
    ({ declarator }) => contains(walk.body, declarator) && !nested.some(({ body }) => contains(body, declarator)),
  );
  const body = predicateCode(
    printer.inlining(locals),
    predicate,
    wanted,
    (inner, ...rest) => testCall(file, inner, search, ...rest)?.code,
  );
  if (!receiver || !body) return undefined;
  const callback = stepsOf(file).callback(parameters, body, search.statement);
  const results = testsOf(predicate).map((test) => typeOf(file, test));
  return doubting(call(receiver, method, callback), unlessTakesTest(file, walk.source, method, results));
}

export function testCall(
  file: ScriptFile,
  printer: ScriptPrinter,
  search: Search<Node>,
  walk: Walk<Node>,
  predicate: Predicate<Node>,
  wanted: boolean,
): SearchCall | undefined {
  const order =
    walk.backwards &&
    !evaluatedBy(predicate, search.locals).every((part) => cannotThrow(file, part, walk.elementReads)) &&
    suggestOnly("The elements are then tested from the first to the last.");
  const doubtingFirst = (code: Code): Code => (order ? { ...code, caveats: [order, ...(code.caveats ?? [])] } : code);
  const answering = (method: string, code: Code, isAnswer: boolean): SearchCall => ({
    method,
    code: doubtingFirst(isAnswer ? code : not(code)),
  });
  const needle = needleOf(file, search, walk, predicate);
  const isSet = typeOf(file, walk.source).kind === "set" && walk.form !== "indexed" && !isOptionalForEach(walk.node);
  const holder = isSet
    ? walk.indexReads.length === 0 && printer.code(walk.source)
    : mayBeArray(file, walk.source) && file.mayCall("includes") && receiverOf(file, printer, walk);
  if (needle && holder && !mayBothBeNaN(file, needle, walk)) {
    const method = isSet ? "has" : "includes";
    return answering(method, call(holder, method, printer.code(needle)), wanted);
  }
  // With a test that narrows the element, `every` would narrow the list.
  const narrowsList =
    file.isTypeScript &&
    mayNarrowList(file, walk.source, [...walk.elementReads, ...(walk.element?.reads ?? [])], search.statement);
  const isEvery = !wanted && isDenial(printer, predicate) && !narrowsList;
  const method = isEvery ? "every" : "some";
  const code = callWith(file, printer, search, walk, predicate, method, !isEvery);
  return code && answering(method, code, wanted || isEvery);
}

/** `v` in a search for `x === v`. */
export function needleOf(
  file: ScriptFile,
  { locals }: Search<Node>,
  walk: Walk<Node>,
  predicate: Predicate<Node>,
): Node | undefined {
  const equality = locals.length === 0 ? equalityOf(file, walk, predicate) : undefined;
  if (equality?.by !== "operator" || !equality.isEqual || !isElementOf(file, walk, equality.key)) return undefined;
  // A loop over an empty list never reads a variable that has yet to be declared.
  const declarator = rootOf(file, equality.other)?.declarator;
  if (declarator && precedes(equality.other, declarator)) return undefined;
  return isPlainValue(file, equality.other) && fitsElement(file, equality.other, walk.source)
    ? equality.other
    : undefined;
}

/** `includes` finds `NaN`, and `===` does not. */
function mayBothBeNaN(file: ScriptFile, needle: Node, { source }: Walk<Node>): boolean {
  return mayBeNaN(file, needle) && /number|unknown|mixed/.test(typeOf(file, source).element().kind);
}

/** A search's tests as a callback, and the calls that only ask whether it matches. */

import {
  equalityOf,
  isElementOf,
  isPlainValue,
  nestedWalksOf,
  type Predicate,
  type Search,
  testsOf,
  type Walk,
} from "#analysis/loops";
import { contains, subtreeOf } from "#analysis/syntax";
import {
  binary,
  call,
  type Code,
  indentAt,
  isDenial,
  linesAt,
  not,
  predicateCode,
  primary,
  type Printer,
  type SearchCall,
  suggestOnly,
} from "#rewrite";
import { effectsOfWalking } from "#script/effects";
import { mayBeOtherIterable } from "#script/idioms";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { fitsElement, isNullable, mayBeArray, typeOf } from "#script/types";
import { isOptionalForEach } from "./for-of.ts";
import { arrow } from "./printing.ts";
import { parametersFor } from "./walk-parameters.ts";

type ScriptPrinter = Printer<Node>;

/** A call, before the checks that every search needs. */
export type Draft = Omit<SearchCall, "imports"> | undefined;

const LONGEST_CALL = 104;

/** What the search is called on. A set or a map has such methods only on its iterator. */
function receiverOf(file: ScriptFile, printer: ScriptPrinter, walk: Walk<Node>): Code | undefined {
  const { source, skipped, form } = walk;
  const { kind } = typeOf(file, source);
  if (file.textOf(source) === "arguments" || isOptionalChain(source) || /[\r\n]/.test(file.textOf(source)))
    return undefined;
  const isArray = form !== "iterator" && mayBeArray(file, source) && !mayBeOtherIterable(file, walk);
  if (isOptionalForEach(walk.node))
    return isArray && kind !== "typed-array" ? binary(printer.code(source), "??", primary("[]")) : undefined;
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
  const receiver = receiverOf(file, outer, walk);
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
  const callback = arrow(file, parameters, body);
  const code = call(receiver, method, callback);
  const start = search.statement.range[0];
  const isLong = walk === search.walk && indentAt(file.text, start).length + code.text.length > LONGEST_CALL;
  return isLong ? call(receiver, method, linesAt(file.text, start, ["", `\t${callback.text}`, ""])) : code;
}

export function testCall(
  file: ScriptFile,
  printer: ScriptPrinter,
  search: Search<Node>,
  walk: Walk<Node>,
  predicate: Predicate<Node>,
  wanted: boolean,
): Draft {
  const caveats = [
    walk.backwards &&
      !isOrderFree(file, predicate) &&
      suggestOnly("The elements are then tested from the first to the last."),
  ];
  const needle = needleOf(file, search, walk, predicate);
  const isSet = typeOf(file, walk.source).kind === "set" && !isOptionalForEach(walk.node);
  const holder = isSet
    ? printer.code(walk.source)
    : mayBeArray(file, walk.source) && file.mayCall("includes") && receiverOf(file, printer, walk);
  if (needle && holder && !mayBothBeNaN(file, needle, walk)) {
    const code = call(holder, isSet ? "has" : "includes", printer.code(needle));
    return { method: isSet ? "has" : "includes", code: wanted ? code : not(code), caveats };
  }
  const isEvery = !wanted && isDenial(printer, predicate);
  const method = isEvery ? "every" : "some";
  const code = callWith(file, printer, search, walk, predicate, method, !isEvery);
  return code && { method, code: wanted || isEvery ? code : not(code), caveats };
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
  return isPlainValue(file, equality.other) && fitsElement(file, equality.other, walk.source)
    ? equality.other
    : undefined;
}

/** `includes` finds `NaN`, and `===` does not. */
function mayBothBeNaN(file: ScriptFile, needle: Node, { source }: Walk<Node>): boolean {
  const value = file.expressionOf(needle);
  if (value.kind === "constant") return Number.isNaN(value.value);
  return [typeOf(file, needle), typeOf(file, source).element()].every(({ kind }) => /number|unknown|mixed/.test(kind));
}

/** Tests that do nothing and cannot throw give one answer in either direction. */
function isOrderFree(file: ScriptFile, predicate: Predicate<Node>): boolean {
  const mayThrow = (node: Node): boolean =>
    node.type === "MemberExpression" && !node.optional && isNullable(typeOf(file, node.object));
  return testsOf(predicate).every(
    (test) => file.effectsOf(test).length === 0 && ![...subtreeOf(file, test)].some(mayThrow),
  );
}

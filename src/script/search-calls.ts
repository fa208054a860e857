/** The array methods that stand for a search. */

import { interferenceOf } from "../analysis/interference.ts";
import { equalityOf, isPlainValue, matchesOnlyPresent } from "../analysis/loops/equality.ts";
import { nestedWalksOf, type Predicate, testsOf } from "../analysis/loops/match.ts";
import type { Answer, Search } from "../analysis/loops/search.ts";
import { isElementOf, readsOfWalkIn, type Walk } from "../analysis/loops/walk.ts";
import { contains, isConstant, subtreeOf, variableOf } from "../analysis/tree.ts";
import { type Caveats, suggestOnly } from "../analysis/verdict.ts";
import type { Variable } from "../analysis/view.ts";
import { binary, call, type Code, not, primary, within, Precedence } from "../rewrite/code.ts";
import type { ExitLanguage } from "../rewrite/early-exit.ts";
import { indentAt, linesAt } from "../rewrite/layout.ts";
import { isDenial, predicateCode } from "../rewrite/predicate.ts";
import type { Printer } from "../rewrite/printer.ts";
import { inlining, type SearchCall, type SearchLanguage } from "../rewrite/search.ts";
import { quote } from "../rule/quote.ts";
import { callbackCaveats } from "./callback-safety.ts";
import { effectsOfWalking } from "./effects.ts";
import type { ScriptFile } from "./file.ts";
import { isOptionalChain, type Node } from "./node.ts";
import { mayBeOtherIterable } from "./other-iterables.ts";
import { arrow, printerOf } from "./printing.ts";
import { isFreshArray, mayBeArray, mayHaveHoles, unlessArray } from "./receivers.ts";
import { styleOf } from "./style.ts";
import { isNullable, type Kind } from "./types/model.ts";
import { fitsElement, narrowingOf } from "./types/narrowing.ts";
import { typeOf } from "./types/type-of.ts";
import { parametersFor } from "./walk-parameters.ts";

type ScriptPrinter = Printer<Node>;

const LONGEST_CALL = 104;

export function searchLanguageOf(file: ScriptFile): SearchLanguage<Node> & ExitLanguage<Node> {
  const isPresent = (kind: Kind, node: Node): boolean =>
    typeOf(file, node).kind === kind && !isNullable(typeOf(file, node));
  return {
    isBoolean: (node) => isPresent("boolean", node),
    isNumber: (node) => isPresent("number", node),
    reader: file,
    printer: printerOf(file),
    semicolon: () => styleOf(file).semicolon,
    test: (printer, search, wanted) =>
      finish(file, search, testCall(file, printer, search, search.walk, search.predicate, wanted)),
    pick: (printer, search, answer, miss) =>
      miss && finish(file, search, pickCall(file, printer, search, answer, miss.value)),
    mayInline: ({ declarator }) => declarator.type === "VariableDeclarator" && !declarator.id.typeAnnotation,
    declaration: (variable, value) => declarationOf(file, variable, value),
  };
}

export function declarationOf(
  file: ScriptFile,
  { statement, declarator, writes }: Variable<Node>,
  value: string,
): string | undefined {
  if (
    statement?.type !== "VariableDeclaration" ||
    declarator.type !== "VariableDeclarator" ||
    declarator.id.type !== "Identifier"
  )
    return undefined;
  const isSetAgain = writes.length > 1;
  // `let x = null` takes the type of whatever is assigned later, and would now be held to the first.
  if (
    isSetAgain &&
    file.isTypeScript &&
    !declarator.id.typeAnnotation &&
    typeOf(file, declarator.init ?? declarator).kind === "never"
  )
    return undefined;
  const keyword = statement.kind === "let" && !isSetAgain ? "const" : statement.kind;
  return `${keyword} ${file.textOf(declarator.id)} = ${value}${styleOf(file).semicolon}`;
}

type Draft = Omit<SearchCall, "imports"> | undefined;

function finish(
  file: ScriptFile,
  { walk, predicate, locals, statement }: Search<Node>,
  draft: Draft,
): SearchCall | undefined {
  const walks = [walk, ...nestedWalksOf(predicate)];
  const moved = [...testsOf(predicate), ...locals.flatMap(({ initializer }) => initializer ?? [])];
  const effects = moved.flatMap((part) => file.effectsOf(part));
  const interferences = walks.map(({ source }) =>
    interferenceOf(file, effects, source, (node) => isFreshArray(file, node)),
  );
  const hasHoles = walks.some(({ source, form }) => form !== "callback" && mayHaveHoles(file, source));
  if (
    !draft ||
    hasHoles ||
    interferences.includes("sure") ||
    effects.some(({ kind }) => kind === "suspend" || kind === "write")
  )
    return undefined;
  const caveats: Caveats = [
    ...draft.caveats,
    ...walks.map(({ source }) => unlessArray(file, source)),
    ...(walk.form === "callback" ? [] : callbackCaveats(file, moved, statement)),
    walk.form !== "callback" &&
      interferences.includes("possible") &&
      suggestOnly(`This assumes that the test leaves \`${quote(file.textOf(walk.source))}\` as it is.`),
  ];
  return { ...draft, caveats, imports: [] };
}

/** What the search is called on. A set or a map has such methods only on its iterator. */
function receiverOf(file: ScriptFile, printer: ScriptPrinter, walk: Walk<Node>): Code | undefined {
  const { source, skipped, form } = walk;
  const { kind } = typeOf(file, source);
  if (file.textOf(source) === "arguments" || isOptionalChain(source) || /[\r\n]/.test(file.textOf(source)))
    return undefined;
  if (mayBeArray(file, source) && !mayBeOtherIterable(file, walk)) {
    if (kind === "typed-array" && file.target < 2015) return undefined;
    return skipped === 0
      ? printer.code(source)
      : walk.indexReads.length === 0
        ? call(printer.code(source), "slice", String(skipped))
        : undefined;
  }
  if (file.target < 2025 || form === "indexed" || walk.indexReads.length > 0) return undefined;
  if (kind === "set" || (kind === "map" && form === "callback")) return call(printer.code(source), "values");
  return kind === "iterator" && effectsOfWalking(file, source).length === 0 ? printer.code(source) : undefined;
}

function callWith(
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
    inlining(printer, locals),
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

function testCall(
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
  const isSet = typeOf(file, walk.source).kind === "set";
  const holder = isSet
    ? printer.code(walk.source)
    : mayBeArray(file, walk.source) && file.target >= 2016 && receiverOf(file, printer, walk);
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
function needleOf(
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

function pickCall(
  file: ScriptFile,
  printer: ScriptPrinter,
  search: Search<Node>,
  answer: Answer<Node>,
  miss: Node | undefined,
): Draft {
  const { walk, predicate, sink, found } = search;
  if (typeof found !== "object" || (miss && sink.kind === "variable" && !isSteadyValue(file, miss))) return undefined;
  const needle = answer.kind === "index" && needleOf(file, search, walk, predicate);
  if (answer.kind === "index" && (walk.skipped > 0 || !isConstant(file, miss, -1) || !mayBeArray(file, walk.source)))
    return undefined;
  if (needle) {
    const method = walk.backwards ? "lastIndexOf" : "indexOf";
    return { method, code: call(printer.code(walk.source), method, printer.code(needle)), caveats: [] };
  }
  if (file.target < (walk.backwards ? 2023 : 2015)) return undefined;
  const method = `find${walk.backwards ? "Last" : ""}${answer.kind === "index" ? "Index" : ""}`;
  const code = callWith(file, printer, search, walk, predicate, method, true);
  if (!code || answer.kind === "index") return code && { method, code, caveats: [] };

  const property = answer.kind === "derived" ? propertyOf(file, walk, found) : undefined;
  const [element] = readsOfWalkIn(walk, found);
  const narrowings = [element, ...(property ? [found] : [])].map((node) => node && narrowingOf(file, node));
  const isAsserted = file.unwrap(found) !== found && found.type !== "TSNonNullExpression";
  if ((answer.kind === "derived" && !property) || narrowings.includes("sure") || isAsserted) return undefined;
  const picked = property ? primary(`${within(Precedence.primary, code)}?.${property}`) : code;
  const isMissUndefined = !miss || file.textOf(miss) === "undefined";
  if ((property || !isMissUndefined) && file.target < 2020) return undefined;

  const [elementType, valueType] = [typeOf(file, walk.source).element(), typeOf(file, found)];
  const isPresent = !isNullable(elementType) || matchesOnlyPresent(file, walk, predicate);
  const staysItself = property
    ? !valueType.mayBeUndefined && (!valueType.mayBeNull || isConstant(file, miss, null))
    : isPresent || (!elementType.mayBeUndefined && isConstant(file, miss, null));
  if (property && (!isPresent || (!isMissUndefined && !staysItself))) return undefined;
  return {
    method,
    code: miss && !isMissUndefined ? binary(picked, "??", printer.code(miss)) : picked,
    caveats: [
      !isMissUndefined && !staysItself && suggestOnly("A match that is `null` or `undefined` then counts as none."),
      narrowings.includes("possible") && suggestOnly("This assumes that the test does not narrow the element's type."),
    ],
  };
}

/** `name` in `element.name`. */
function propertyOf(file: ScriptFile, walk: Walk<Node>, node: Node): string | undefined {
  const isPlain = node.type === "MemberExpression" && !node.computed && !node.optional;
  return isPlain && isElementOf(file, walk, node.object) && node.property.type === "Identifier"
    ? node.property.name
    : undefined;
}

/** A first value that may as well be read after the search. */
function isSteadyValue(file: ScriptFile, node: Node): boolean {
  const variable = variableOf(file, node);
  return variable ? variable.writes.length === 0 : isPlainValue(file, node);
}

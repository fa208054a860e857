/** The searches that give their match, or its index. */

import {
  type Answer,
  isElementOf,
  isPlainValue,
  matchesOnlyPresent,
  readsOfWalkIn,
  type Search,
  type Walk,
} from "#analysis/loops";
import { ancestorsOf, contains, isConstant, type Variable, variableOf } from "#analysis/syntax";
import { binary, call, doubting, type Printer, type SearchCall, suggestOnly, write } from "#rewrite";
import { isFunction, type Node, type ScriptFile } from "#script/syntax";
import {
  annotationOf,
  hasElementType,
  mayBeArray,
  mayBeUnset,
  mayGiveUndefined,
  mayHoldUndefined,
  narrowingOf,
  typeOf,
} from "#script/types";
import { isOptionalForEach } from "./for-of.ts";
import { isVar } from "./moving.ts";
import { callWith, needleOf } from "./search-matching.ts";

type ScriptPrinter = Printer<Node>;

export function pickCall(
  file: ScriptFile,
  printer: ScriptPrinter,
  search: Search<Node>,
  answer: Answer<Node>,
  miss: Node | undefined,
): SearchCall | undefined {
  const { walk, predicate, sink, found } = search;
  if (typeof found !== "object" || (miss && sink.kind === "variable" && !isSteadyValue(file, miss))) return undefined;
  if (!miss && sink.kind === "variable" && !startsUndefined(file, sink.variable, search.statement)) return undefined;
  const needle = answer.kind === "index" && !isOptionalForEach(walk.node) && needleOf(file, search, walk, predicate);
  if (answer.kind === "index" && (walk.skipped > 0 || !isConstant(file, miss, -1) || !mayBeArray(file, walk.source)))
    return undefined;
  if (needle) {
    const method = walk.backwards ? "lastIndexOf" : "indexOf";
    return { method, code: call(printer.code(walk.source), method, printer.code(needle)) };
  }
  const method = `find${walk.backwards ? "Last" : ""}${answer.kind === "index" ? "Index" : ""}`;
  if (!file.mayCall(method)) return undefined;
  const code = callWith(file, printer, search, walk, predicate, method, true);
  if (!code || answer.kind === "index") return code && { method, code };

  const property = answer.kind === "derived" ? propertyOf(file, walk, found) : undefined;
  const [element] = readsOfWalkIn(walk, found);
  const isWide = answer.kind === "element" && takesAnyElement(file, search);
  const narrowed = [element, ...(property ? [found] : [])].flatMap((node) =>
    node && !isWide ? [{ node, narrowing: narrowingOf(file, node, (cause) => contains(search.statement, cause)) }] : [],
  );
  const isSure = narrowed.some(
    ({ node, narrowing }) =>
      narrowing === "sure" && (node !== found || !!property || typeOf(file, node).kind !== "unknown"),
  );
  const isAsserted = file.unwrap(found) !== found && found.type !== "TSNonNullExpression";
  if ((answer.kind === "derived" && !property) || isSure || isAsserted) return undefined;
  const picked = property ? write`${code}?.${property}` : code;
  const isMissUndefined = !miss || file.scopes.isGlobal(miss, "undefined") || file.textOf(miss) === "void 0";
  if ((property || !isMissUndefined) && file.target < 2020) return undefined;

  const [mayBeUndefined, valueType] = [
    file.hasImplicitNull || mayHoldUndefined(file, walk.source),
    typeOf(file, found),
  ];
  const { kind, mayBeNull } = typeOf(file, walk.source).element();
  const isPresent = !(mayBeUndefined || mayBeNull) || matchesOnlyPresent(file, walk, predicate);
  const staysItself = property
    ? !mayGiveUndefined(file, found) && (!valueType.mayBeNull || isConstant(file, miss, null))
    : isPresent || (!mayBeUndefined && isConstant(file, miss, null));
  // The `!` of `return x!` may be what takes `null` from the type.
  if (found.type === "TSNonNullExpression" && isMissUndefined && mayBeNull && (kind !== "unknown" || !isPresent))
    return undefined;
  if (property && (!isPresent || (!isMissUndefined && !staysItself))) return undefined;
  return {
    method,
    code: doubting(
      miss && !isMissUndefined ? binary(picked, "??", printer.code(miss)) : picked,
      !isMissUndefined && !staysItself && suggestOnly("A match that is `null` or `undefined` then counts as none."),
      !isMissUndefined &&
        !!property &&
        mayBeUnset(file, found) &&
        suggestOnly(`A \`${property}\` that is \`null\` or \`undefined\` then counts as no match.`),
      narrowed.some(({ narrowing }) => narrowing) &&
        suggestOnly("This assumes that the test does not narrow the element's type."),
    ),
  };
}

/** Whether the match goes where the list's own element type is declared, so that no narrowing is needed. */
function takesAnyElement(file: ScriptFile, { sink, statement, walk }: Search<Node>): boolean {
  if (sink.kind === "variable") return false;
  const owner = file.functionOf(statement);
  const result = owner && isFunction(owner) ? owner.returnType?.typeAnnotation : undefined;
  const parts = result?.type === "TSUnionType" ? result.types : result ? [result] : [];
  return parts.some((part) => hasElementType(file, walk.source, file.textOf(part)));
}

/** A bare `var` keeps its value from an earlier pass, and `let x!: T` may not be given `undefined`. */
function startsUndefined(file: ScriptFile, { statement, declarator, reads }: Variable<Node>, loop: Node): boolean {
  const owner = file.functionOf(loop);
  const isRepeated = [...ancestorsOf(file, loop)].some(
    (outer) => file.isLoop(outer) && file.functionOf(outer) === owner,
  );
  if (isVar(statement) && isRepeated) return false;
  const annotation = annotationOf(declarator);
  if (!annotation || /\b(?:undefined|any|unknown)$|^undefined\b/.test(file.textOf(annotation))) return true;
  // The compiler would refuse a plain read, if the type did not allow `undefined`.
  const [first] = reads;
  const isPlainRead = !!first && file.functionOf(first) === owner && first.parent?.type !== "TSNonNullExpression";
  return isPlainRead && !Reflect.get(declarator, "definite");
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

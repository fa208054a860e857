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
import { isConstant, variableOf } from "#analysis/syntax";
import { binary, call, Precedence, primary, type Printer, suggestOnly, within } from "#rewrite";
import type { Node, ScriptFile } from "#script/syntax";
import { isNullable, mayBeArray, narrowingOf, typeOf } from "#script/types";
import { isOptionalForEach } from "./for-of.ts";
import { callWith, type Draft, needleOf } from "./search-matching.ts";

type ScriptPrinter = Printer<Node>;

export function pickCall(
  file: ScriptFile,
  printer: ScriptPrinter,
  search: Search<Node>,
  answer: Answer<Node>,
  miss: Node | undefined,
): Draft {
  const { walk, predicate, sink, found } = search;
  if (typeof found !== "object" || (miss && sink.kind === "variable" && !isSteadyValue(file, miss))) return undefined;
  const needle = answer.kind === "index" && !isOptionalForEach(walk.node) && needleOf(file, search, walk, predicate);
  if (answer.kind === "index" && (walk.skipped > 0 || !isConstant(file, miss, -1) || !mayBeArray(file, walk.source)))
    return undefined;
  if (needle) {
    const method = walk.backwards ? "lastIndexOf" : "indexOf";
    return { method, code: call(printer.code(walk.source), method, printer.code(needle)), caveats: [] };
  }
  const method = `find${walk.backwards ? "Last" : ""}${answer.kind === "index" ? "Index" : ""}`;
  if (!file.mayCall(method)) return undefined;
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

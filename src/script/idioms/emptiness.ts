import { factsAt, presenceTestOf } from "#analysis/flow";
import { type Emptiness, emptinessOf } from "#analysis/lists";
import { isConstant, listReadAtZero, numberOf, originOf, variableOf } from "#analysis/syntax";
import { isStaticCall, isTested, keyOf, type Node, type ScriptFile, unwrap, withWrappers } from "#script/syntax";
import { typeOf } from "#script/types";
import { argumentsFor } from "./arguments.ts";

export function emptinessAt(file: ScriptFile, list: Node, at: Node): Emptiness {
  const emptiness = emptinessOf(file, list, at, {
    isMadeNonEmpty: (form) => isMadeNonEmpty(file, form),
    argumentsFor: (parameter) => argumentsFor(file, parameter),
  });
  if (emptiness !== "unchecked") return emptiness;
  return isTestedBeforeUse(file, list, at) || hasCheckedHead(file, list, at) ? "checked" : "unchecked";
}

/** `let best = xs.at(0); if (best === undefined) …`, where the place is that very sample. */
function isTestedBeforeUse(file: ScriptFile, list: Node, sample: Node): boolean {
  const sampled = listReadAtZero(file, originOf(file, sample));
  const firstUse = sampled && file.same(sampled, list) ? file.variableInitializedBy(sample)?.reads[0] : undefined;
  const user = firstUse && withWrappers(firstUse).parent;
  return !!user && (isTested(firstUse) || (user.type === "BinaryExpression" && !!presenceTestOf(file, user)));
}

/** `const [first] = xs; if (!first) return;` */
function hasCheckedHead(file: ScriptFile, list: Node, at: Node): boolean {
  return factsAt(file, at).some(({ test, holds }) => {
    const { value, whenPresent } = presenceTestOf(file, test) ?? { value: test, whenPresent: true };
    const declarator = holds === whenPresent ? variableOf(file, value)?.declarator : undefined;
    if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "ArrayPattern") return false;
    const isElement = declarator.id.elements.some((element) => element && file.same(element, value));
    return isElement && !!declarator.init && file.same(declarator.init, list);
  });
}

function isMadeNonEmpty(file: ScriptFile, list: Node): boolean {
  const node = unwrap(list);
  if (node.type === "ArrayExpression") return node.elements.some((part) => part?.type !== "SpreadElement");
  if (node.type === "ObjectExpression") return hasOwnElement(file, node.properties);
  if (node.type === "NewExpression" && file.scopes.isGlobal(node.callee, "Array"))
    return isPositive(file, node.arguments[0]);
  if (node.type === "MemberExpression" && hasFilledRows(file, originOf(file, node.object))) return true;
  const call = file.callOf(node);
  if (call?.name === "split") return !isConstant(file, call.args[0], "");
  if (call?.name === "match" || call?.name === "exec") return true;
  if (call?.name === "Array" && !call.receiver) return isPositive(file, call.args[0]);
  if (call && isStaticCall(file, call, "Array", "of")) return call.args.some(({ type }) => type !== "SpreadElement");
  if (call?.name === "concat")
    return [call.receiver, ...call.args].some(
      (part) => part?.type === "Literal" || (part?.type === "ArrayExpression" && isMadeNonEmpty(file, part)),
    );
  return typeOf(file, list).minLength > 0 || /\bNonEmpty/.test(annotationOf(file, node));
}

/** `{ small: [1], large: [8, 9] }`, `[[1], [8, 9]]` */
function hasFilledRows(file: ScriptFile, table: Node): boolean {
  const parts =
    table.type === "ObjectExpression" ? table.properties : table.type === "ArrayExpression" ? table.elements : [];
  const rows = parts.map((part) => part && unwrap(part.type === "Property" ? part.value : part));
  return rows.length > 0 && rows.every((row) => row?.type === "ArrayExpression" && isMadeNonEmpty(file, row));
}

/** For an object that is given to `Object.values()` or, with a `length`, to `Array.from()`. */
function hasOwnElement(file: ScriptFile, parts: readonly Node[]): boolean {
  return parts.some((part) => part.type === "Property" && (keyOf(part) !== "length" || isPositive(file, part.value)));
}

function isPositive(file: ScriptFile, count: Node | undefined): boolean {
  return !!count && (numberOf(file, originOf(file, count)) ?? 0) > 0;
}

function annotationOf(file: ScriptFile, node: Node): string {
  const variable = file.scopes.variableOf(node);
  const name = variable && file.scopes.bindingOf(variable)?.identifiers[0];
  return name?.typeAnnotation ? file.textOf(name.typeAnnotation) : "";
}

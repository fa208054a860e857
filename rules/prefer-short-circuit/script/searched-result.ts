/** `map(f)` that is only searched. */

import { isNamedForEffect, isRunForEffect } from "#analysis/flow";
import { comparisonOf } from "#analysis/lists";
import { booleanOf, type Call, compares, fromName, originOf, subtreeOf, variableOf } from "#analysis/syntax";
import { binary, type Code, doubting, namesOfElement, not, primary, suggestOnly, unlessPure, write } from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import { isFunction, isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { isAny, isNullable, mayBeNaN, mayReadBeyond, typeOf } from "#script/types";
import { codeOf, replaceExpression, stepsOf, swapped } from "#script/write";
import type { MessageId } from "../messages.ts";
import { callbackGivenTo, nextCallOn } from "./array-steps.ts";

interface Search {
  readonly method: string;
  /** What the new call replaces, and whether its answer is then negated. */
  readonly node: Node;
  readonly isNegated?: boolean;
  /** In place of the callback of `map`. */
  readonly predicate?: Code;
}

export function searchedResult(file: ScriptFile, map: Call<Node>): Finding<MessageId> | undefined {
  const next = nextCallOn(file, map.node);
  const isSearch = next && /^(?:includes|indexOf|some|every)$/.test(next.call.name) && next.call.args.length === 1;
  const mapper = isSearch && map.args.length === 1 ? callbackGivenTo(file, map) : undefined;
  if (!next || !mapper || !map.receiver) return undefined;
  const isForValue = next.call.name === "includes" || next.call.name === "indexOf";
  const search = isForValue ? searchForValue(file, map, mapper, next.call) : searchForTruth(file, next.call);
  const effects = callEffectsOf(file, mapper);
  if (!search || isRunForEffect(effects) || isNamedForEffect(file, effects)) return undefined;
  // `map(check).every(Boolean)` is the way to run every check.
  if (!isForValue && effects.length > 0) return undefined;
  const code = swapped(file, map, search.method, search.predicate && { args: [search.predicate] });
  const call = `${search.method}()`;
  const rewrite = {
    label: `Use \`${call}\`.`,
    edits: [...next.edits, replaceExpression(file, search.node, search.isNegated ? not(code) : code)],
    caveats: [unlessPure(effects, "the callback"), ...next.caveats],
  };
  // `map(String).includes(v)` is shorter than its rewrite, and a list that has a name loses it.
  const isPedantic = isForValue && (mapper.type === "Identifier" || next.edits.length > 0);
  return { at: fromName(map), messageId: "runsOn", data: { call, written: "map" }, rewrites: [rewrite], isPedantic };
}

/** `map(f).some(Boolean)` and `map(f).every((ok) => ok)` */
function searchForTruth(file: ScriptFile, { name, node, args: [test] }: Call<Node>): Search | undefined {
  const callback = test && file.callbackOf(test);
  const tested = variableOf(file, callback?.result);
  const isIdentity = !!test && isFunction(test) && !!tested && tested === callback?.parameters[0]?.variable;
  if (!test || !(isIdentity || file.scopes.isGlobal(test, "Boolean"))) return undefined;
  return { method: name, node };
}

/** `map(f).includes(v)` and `map(f).indexOf(v)` */
function searchForValue(file: ScriptFile, map: Call<Node>, mapper: Node, search: Call<Node>): Search | undefined {
  const [value] = search.args;
  // The value is worked out again for each element, which saves nothing unless that is cheap.
  if (
    !value ||
    [...subtreeOf(file, value)].some(isCostly) ||
    file.effectsOf(value).length > 0 ||
    file.textOf(value) === "NaN"
  )
    return undefined;
  const target = search.name === "indexOf" ? useOfIndex(file, search.node) : { method: "some", node: search.node };
  const test = equalityTest(file, map, mapper, value, search.node);
  if (!test || (target.method === "findIndex" && !file.mayCall("findIndex"))) return undefined;
  const missesNaN = search.name === "includes" && mayBeNaN(file, value) && mayGiveNumber(file, mapper);
  return { ...target, predicate: doubting(test, missesNaN && suggestOnly("`NaN` is then never found.")) };
}

function isCostly({ type }: Node): boolean {
  return /^(?:(?:Call|New|Object|Array|Function|ArrowFunction)Expression|SpreadElement)$/.test(type);
}

function useOfIndex(file: ScriptFile, index: Node): Pick<Search, "method" | "node" | "isNegated"> {
  const test = isOptionalChain(index) ? undefined : comparisonOf(file, index);
  const holdsAt = (position: number): boolean => !!test && compares(position, test.operator, test.bound ?? NaN);
  const asksPresence =
    (test?.bound === -1 || test?.bound === 0) && holdsAt(-1) !== holdsAt(0) && holdsAt(0) === holdsAt(1);
  return asksPresence
    ? { method: "some", node: test.node, isNegated: holdsAt(-1) }
    : { method: "findIndex", node: index };
}

function equalityTest(file: ScriptFile, map: Call<Node>, mapper: Node, value: Node, at: Node): Code | undefined {
  const steps = stepsOf(file);
  const sought = steps.eager(value);
  const freshName = file.scopes.freshName(
    file.functionOf(value) ?? file.sourceCode.ast,
    ...namesOfElement(file, map.receiver ?? mapper),
  );
  // The type argument may be what lets the two be compared.
  if (map.node.type === "CallExpression" && map.node.typeArguments) return undefined;
  if (mapper.type === "Identifier") {
    // Such a function takes no element, so the call would not compile.
    if (file.callbackOf(mapper)?.parameters.length === 0 || isAny(file, map.receiver ?? mapper)) return undefined;
    const test = binary(write`${codeOf(file, mapper)}(${freshName})`, "===", sought);
    const losesIndex = mayReadBeyond(file, mapper, 1) && suggestOnly(`\`${mapper.name}\` then gets no index.`);
    return doubting(steps.callback([freshName], test, at), losesIndex);
  }
  const { result, parameters = [] } = (isFunction(mapper) && file.callbackOf(mapper)) || {};
  if (!result || !isFunction(mapper) || mapper.returnType) return undefined;
  // `map` widens the type of a constant, which `===` may find to have no overlap with the value.
  if (file.isTypeScript && (parameters.length === 0 || file.expressionOf(originOf(file, result)).kind === "constant"))
    return undefined;
  const words = new Set(file.textOf(value).split(/(?<!\.)(?<![\w$])([\w$]+)/));
  const [hiding, ...others] = file.scopes.declaredBy(mapper).filter(({ name }) => words.has(name));
  if (hiding && (others.length > 0 || hiding !== parameters[0]?.variable || hiding.writes.length > 0)) return undefined;
  const key = steps.printer.replacing(hiding?.reads ?? [], primary(freshName)).code(result);
  const names = parameters.map(({ node, variable }) =>
    hiding && variable === hiding ? freshName + file.textOf(node).slice(hiding.name.length) : file.textOf(node),
  );
  const type = typeOf(file, result);
  const truth = type.kind === "boolean" && !isNullable(type) ? booleanOf(file, value) : undefined;
  const test = truth === undefined ? binary(key, "===", sought) : truth ? key : not(key);
  return steps.callback(names, test, at);
}

function mayGiveNumber(file: ScriptFile, mapper: Node): boolean {
  return /^(?:number|mixed|unknown)$/.test(typeOf(file, mapper).result().kind);
}

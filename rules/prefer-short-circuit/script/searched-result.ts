/** `map(f)` that is only searched. */

import { isNamedForEffect, isRunForEffect } from "#analysis/flow";
import { comparisonOf } from "#analysis/lists";
import { type Call, compares, fromName, isConstant, subtreeOf, variableOf } from "#analysis/syntax";
import {
  applyEdits,
  binary,
  type Caveats,
  type Code,
  namesOfElement,
  not,
  primary,
  replace,
  suggestOnly,
  unlessPure,
} from "#rewrite";
import type { Finding } from "#rule";
import { callEffectsOf } from "#script/effects";
import { isFunction, isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { isNullable, mayReadBeyond, typeOf, unlessArray, unlessDense } from "#script/types";
import { arrow, callbackCaveats, codeOf, printerOf, replaceExpression } from "#script/write";
import type { MessageId } from "../messages.ts";
import { callbackGivenTo, nextCallOn } from "./array-steps.ts";

interface Search {
  readonly method: string;
  /** What the new call replaces, and whether its answer is then negated. */
  readonly node: Node;
  readonly isNegated?: boolean;
  readonly predicate: string;
  readonly caveats: Caveats;
}

export function searchedResult(file: ScriptFile, map: Call<Node>): Finding<MessageId> | undefined {
  const next = nextCallOn(file, map.node);
  const isSearch = next && /^(?:includes|indexOf|some|every)$/.test(next.call.name) && next.call.args.length === 1;
  const mapper = isSearch && map.args.length === 1 ? callbackGivenTo(file, map) : undefined;
  if (!next || !mapper || !map.receiver) return undefined;
  const isForValue = next.call.name === "includes" || next.call.name === "indexOf";
  const search = isForValue ? searchForValue(file, map, mapper, next.call) : searchForTruth(file, mapper, next.call);
  const effects = callEffectsOf(file, mapper);
  if (!search || isRunForEffect(effects) || isNamedForEffect(file, effects)) return undefined;
  const renaming = [{ range: map.nameRange, text: search.method }, replace(mapper, search.predicate)];
  const code = primary(applyEdits(file.text, map.node.range, renaming));
  const call = `${search.method}()`;
  const rewrite = {
    label: `Use \`${call}\`.`,
    edits: [...next.edits, replaceExpression(file, search.node, search.isNegated ? not(code) : code)],
    caveats: [
      unlessArray(file, map.receiver),
      unlessDense(file, map.receiver),
      unlessPure(effects, "the callback"),
      ...next.caveats,
      ...search.caveats,
    ],
  };
  return { at: fromName(map), messageId: "runsOn", data: { call, written: "map" }, rewrites: [rewrite] };
}

/** `map(f).some(Boolean)` and `map(f).every((ok) => ok)` */
function searchForTruth(file: ScriptFile, mapper: Node, { name, node, args: [test] }: Call<Node>): Search | undefined {
  const callback = test && file.callbackOf(test);
  const tested = variableOf(file, callback?.result);
  const isIdentity = !!test && isFunction(test) && !!tested && tested === callback?.parameters[0]?.variable;
  if (!test || !(isIdentity || file.scopes.isGlobal(test, "Boolean"))) return undefined;
  return { method: name, node, predicate: file.textOf(mapper), caveats: [] };
}

/** `map(f).includes(v)` and `map(f).indexOf(v)` */
function searchForValue(file: ScriptFile, map: Call<Node>, mapper: Node, search: Call<Node>): Search | undefined {
  const [value] = search.args;
  // The value is worked out again for each element, which saves nothing unless that is cheap.
  if (!value || [...subtreeOf(file, value)].some(isCostly) || file.effectsOf(value).length > 0) return undefined;
  const target = search.name === "indexOf" ? useOfIndex(file, search.node) : { method: "some", node: search.node };
  const test = equalityTest(file, map, mapper, value);
  if (!test || (target.method === "findIndex" && !file.mayCall("findIndex"))) return undefined;
  const missesNaN = search.name === "includes" && mayBeNaN(file, value) && mayGiveNumber(file, mapper);
  const caveats = [
    ...callbackCaveats(file, [value], search.node),
    ...test.caveats,
    missesNaN && suggestOnly("`NaN` is then never found."),
  ];
  return { ...target, predicate: test.predicate, caveats };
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

function equalityTest(
  file: ScriptFile,
  map: Call<Node>,
  mapper: Node,
  value: Node,
): Pick<Search, "predicate" | "caveats"> | undefined {
  const freshName = file.scopes.freshName(
    file.functionOf(value) ?? file.sourceCode.ast,
    ...namesOfElement(file, map.receiver ?? mapper),
  );
  if (mapper.type === "Identifier") {
    const test = binary(primary(`${mapper.name}(${freshName})`), "===", codeOf(file, value));
    const losesIndex = mayReadBeyond(file, mapper, 1) && suggestOnly(`\`${mapper.name}\` then gets no index.`);
    // Such a function takes no element, so the call would not compile.
    if (file.callbackOf(mapper)?.parameters.length === 0) return undefined;
    return { predicate: arrow(file, [freshName], test).text, caveats: [losesIndex] };
  }
  const { result, parameters = [] } = (isFunction(mapper) && file.callbackOf(mapper)) || {};
  if (!result || !isFunction(mapper) || mapper.returnType) return undefined;
  const words = new Set(file.textOf(value).split(/(?<!\.)(?<![\w$])([\w$]+)/));
  if (mapper.type === "FunctionExpression" && (words.has("this") || words.has("arguments"))) return undefined;
  const [hiding, ...others] = file.scopes.declaredBy(mapper).filter(({ name }) => words.has(name));
  if (hiding && (others.length > 0 || hiding !== parameters[0]?.variable || hiding.writes.length > 0)) return undefined;
  const printer = printerOf(file).replacing(hiding?.reads ?? [], primary(freshName));
  const test = equality(file, result, printer.code(result), value);
  const [start] = hiding?.declarator.range ?? [];
  const edits = [replaceExpression(file, result, test)];
  if (hiding && start !== undefined) edits.push({ range: [start, start + hiding.name.length], text: freshName });
  return { predicate: applyEdits(file.text, mapper.range, edits), caveats: [] };
}

function equality(file: ScriptFile, key: Node, code: Code, value: Node): Code {
  const type = typeOf(file, key);
  const isBoolean = type.kind === "boolean" && !isNullable(type);
  if (isBoolean && isConstant(file, value, true)) return code;
  if (isBoolean && isConstant(file, value, false)) return not(code);
  return binary(code, "===", codeOf(file, value));
}

const MAY_BE_NUMBER = /^(?:number|mixed|unknown)$/;

function mayBeNaN(file: ScriptFile, value: Node): boolean {
  const expression = file.expressionOf(value);
  if (expression.kind === "constant") return Number.isNaN(expression.value);
  return MAY_BE_NUMBER.test(typeOf(file, value).kind);
}

function mayGiveNumber(file: ScriptFile, mapper: Node): boolean {
  return MAY_BE_NUMBER.test(typeOf(file, mapper).result().kind);
}

import { mayTestEquality } from "#analysis/loops";
import {
  type Call,
  callOn,
  compares,
  fromName,
  mirrored,
  numberOf,
  originOf,
  userOf,
  variableOf,
} from "#analysis/syntax";
import { says, singularOf } from "#analysis/vocabulary";
import { repetitionLanguageOf, walksOf } from "#script/idioms";
import { isTested, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";
import { type NestedScan, nestingOf } from "../nesting.ts";
import { type Scan, scanByCallback, scanByLoop } from "../scans.ts";

export function* nestedScansOf(file: ScriptFile): Generator<NestedScan<Node>> {
  const language = repetitionLanguageOf(file);
  for (const call of file.calls(...file.library.namesOf("seeks-value", "tests"))) {
    const scan = scanOf(file, call);
    const nested = scan && nestingOf(language, scan);
    if (nested && mayBeArray(file, nested.list) && (nested.comparison || isNotString(file, nested))) yield nested;
  }
  for (const walk of walksOf(file, mayTestEquality)) {
    const scan = scanByLoop(file, walk);
    const nested = scan && nestingOf(language, scan);
    if (nested && !isIndexAlready(file, nested)) yield nested;
  }
}

function scanOf(file: ScriptFile, call: Call<Node>): Scan<Node> | undefined {
  const { node, name, receiver: list, args } = call;
  const isMembership = name === "includes" || file.library.is(name, "quantifies") || !!positionTestOf(file, call);
  if (file.library.is(name, "tests")) {
    const scan = scanByCallback(file, call, { matchesOn: name !== "every", isMembership });
    // A test of a match that is an object asks only whether there is one.
    const key = file.library.is(name, "finds") ? scan?.comparison?.key : undefined;
    const findsObject = !!key && (key.type === "MemberExpression" || typeOf(file, key).kind === "object");
    return scan && findsObject && isTested(node) ? { ...scan, isMembership: true } : scan;
  }
  const [probe] = args;
  if (!list || !probe || args.length > 1 || probe.type === "SpreadElement") return undefined;
  return { node, at: fromName(call), list, probe, isMembership };
}

/** Strings have `includes` and `indexOf` too, so a value of unknown type must be named or used as a list. */
function isNotString(file: ScriptFile, { list, probe }: Scan<Node>): boolean {
  if (typeOf(file, list).kind !== "unknown") return true;
  if (probe && file.callOf(originOf(file, probe))?.name === "charAt") return false;
  const name = /[\w$]*(?=(?:\(\))?$)/.exec(file.textOf(list))?.[0] ?? "";
  const isNamedAsList = (!!singularOf(name) && !says(name, "one-whole")) || says(name, "list");
  const reads = variableOf(file, list)?.reads ?? [];
  const calls = [file.callOf(list), ...reads.slice(0, 50).map((read) => callOn(file, read))];
  return isNamedAsList || calls.some((call) => says(call?.name, "not-on-strings"));
}

/** A loop over a set for one of its elements needs `has`, and no second set. */
function isIndexAlready(file: ScriptFile, { list, comparison }: Scan<Node>): boolean {
  const { kind } = typeOf(file, list);
  if (kind === "set") return comparison?.key.type === "Identifier";
  return kind === "string" || kind === "map" || kind === "iterator";
}

/** `indexOf(v) !== -1` and its kin: the comparison, and whether it holds when there is a match. */
export function positionTestOf(file: ScriptFile, search: Call<Node>): { node: Node; isFound: boolean } | undefined {
  const node = /Index|^indexOf$/.test(search.name) ? userOf(file, search.node) : undefined;
  const test = node && file.expressionOf(node);
  if (!node || test?.kind !== "compare") return undefined;
  const isLeft = file.unwrap(test.left) === search.node;
  const bound = numberOf(file, isLeft ? test.right : test.left);
  if (bound !== 0 && bound !== -1) return undefined;
  const operator = isLeft ? test.operator : mirrored(test.operator);
  const [missing, first, later] = [-1, 0, 1].map((position) => compares(position, operator, bound));
  return first === later && first !== missing ? { node, isFound: !missing } : undefined;
}

import { mayTestEquality } from "#analysis/loops";
import { type Call, callOn, fromName, originOf, variableOf } from "#analysis/syntax";
import { singularOf } from "#analysis/vocabulary";
import type { Finding } from "#rule";
import { repetitionLanguageOf, walksOf } from "#script/idioms";
import { isTested, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";
import type { MessageId } from "../messages.ts";
import { findingOf, groupedByIndex, type NestedScan, nestingOf } from "../nesting.ts";
import { type Scan, scanByCallback, scanByLoop } from "../scans.ts";
import { presenceTestOf } from "./lookup-table.ts";
import { indexRewrite } from "./rewrite.ts";

const BY_VALUE = ["includes", "indexOf", "lastIndexOf"];
const BY_CALLBACK = ["some", "every", "find", "findLast", "findIndex", "findLastIndex", "filter"];
/** Plurals that name one text or one region. */
const NO_LIST = /(?:ontents|hars|etters|[bB]ounds)$/;
const ONLY_ON_ARRAYS = /^(?:push|map|filter|forEach|some|every|find|join|sort|reduce)$/;

export function* script(file: ScriptFile): Generator<Finding<MessageId>> {
  const language = repetitionLanguageOf(file);
  const scans: NestedScan<Node>[] = [];
  for (const call of file.calls(...BY_VALUE, ...BY_CALLBACK)) {
    const scan = scanOf(file, call);
    const nested = scan && nestingOf(language, scan);
    if (nested && mayBeArray(file, nested.list) && (nested.comparison || isNoString(file, nested))) scans.push(nested);
  }
  for (const walk of walksOf(file, mayTestEquality)) {
    const scan = scanByLoop(file, walk);
    const nested = scan && nestingOf(language, scan);
    if (nested && !isIndexAlready(file, nested)) scans.push(nested);
  }
  for (const group of groupedByIndex(file, scans)) yield findingOf(file, group[0], indexRewrite(file, group));
}

function scanOf(file: ScriptFile, call: Call<Node>): Scan<Node> | undefined {
  const { node, name, receiver: list, args } = call;
  const isMembership = /^(?:includes|some|every)$/.test(name) || !!presenceTestOf(file, call);
  if (BY_CALLBACK.includes(name)) {
    const scan = scanByCallback(file, call, { matchesOn: name !== "every", isMembership });
    // A match that has a key is an object, so a test of it asks only whether there is one.
    const findsObject = /^find(?:Last)?$/.test(name) && scan?.comparison?.key.type === "MemberExpression";
    return scan && findsObject && isTested(node) ? { ...scan, isMembership: true } : scan;
  }
  const [probe] = args;
  if (!list || !probe || args.length > 1 || probe.type === "SpreadElement") return undefined;
  return { node, at: fromName(call), list, probe, isMembership };
}

/** Strings have `includes` and `indexOf` too, so a value of unknown type must be named or used as a list. */
function isNoString(file: ScriptFile, { list, probe }: Scan<Node>): boolean {
  if (typeOf(file, list).kind !== "unknown") return true;
  if (probe && file.callOf(originOf(file, probe))?.name === "charAt") return false;
  const name = /[\w$]*(?=(?:\(\))?$)/.exec(file.textOf(list))?.[0] ?? "";
  const isNamedAsList = (!!singularOf(name) && !NO_LIST.test(name)) || /^(?:list|arr|array)$/.test(name);
  const reads = variableOf(file, list)?.reads ?? [];
  const calls = [file.callOf(list), ...reads.slice(0, 50).map((read) => callOn(file, read))];
  return isNamedAsList || calls.some((call) => ONLY_ON_ARRAYS.test(call?.name ?? ""));
}

/** A loop over a set for one of its elements needs `has`, and no second set. */
function isIndexAlready(file: ScriptFile, { list, comparison }: Scan<Node>): boolean {
  const { kind } = typeOf(file, list);
  return (
    kind === "string" ||
    kind === "map" ||
    kind === "iterator" ||
    (kind === "set" && comparison?.key.type === "Identifier")
  );
}

/** The `Set` or `Map` that answers a scan in a script. */

import { type Call, subtreeOf, variableOf } from "#analysis/syntax";
import { binary, call, type Code, conjunctionCode, not, Precedence, primary, within } from "#rewrite";
import { isOptionalChain, type Node, type ScriptFile } from "#script/syntax";
import { narrowingOf, typeOf } from "#script/types";
import { arrow, codeOf, elementName, printerOf } from "#script/write";
import type { IndexContents } from "../index-names.ts";
import type { NestedScan } from "../nesting.ts";
import { positionTestOf } from "./scans.ts";

export interface Index {
  readonly holds: IndexContents;
  readonly value: string;
  /** A comment for the line above it. */
  readonly note?: string | undefined;
  /** What the lookup replaces, where that is more than the call. */
  readonly replaced?: Node;
  lookup(index: Code, probe: Code): Code;
}

/** How the index reads the key of an element. */
interface Key {
  readonly parameter: string;
  readonly code: Code;
  /** The element by name, unless the parameter takes it apart. */
  readonly element: string | undefined;
  /** Whether the probe can be compared with a key and yet not be passed as one. */
  readonly isTooNarrow: boolean;
}

export function indexFor(file: ScriptFile, scan: NestedScan<Node>, search: Call<Node>): Index | undefined {
  const key = keyOf(file, scan, search);
  if (!key || !file.mayWriteEs2015 || !file.mayCall("new.Map") || isOptionalChain(search.node)) return undefined;
  const isShadowed = !!file.scopes.lookUp(scan.isMembership ? "Set" : "Map", search.node);
  if (isShadowed || typeOf(file, scan.list).kind === "typed-array") return undefined;
  const list = candidatesOf(file, scan, key);
  if (scan.isMembership) return setOf(file, list, key, search);
  const losesPositions = !!scan.comparison?.others.length && /index/i.test(search.name);
  return losesPositions ? undefined : mapOf(file, list, key, search);
}

/** The elements that pass the search's other tests. */
function candidatesOf(file: ScriptFile, { list, comparison }: NestedScan<Node>, { parameter }: Key): Code {
  const test = comparison?.others.length ? conjunctionCode(file, printerOf(file), comparison.others) : undefined;
  return test ? call(codeOf(file, list), "filter", arrow(file, [parameter], test)) : codeOf(file, list);
}

function keyOf(
  file: ScriptFile,
  { comparison, list, probe, node }: NestedScan<Node>,
  search: Call<Node>,
): Key | undefined {
  if (!comparison) {
    const element = elementName(file, list, node);
    return { parameter: element, code: primary(element), element, isTooNarrow: false };
  }
  const [parameter, ...others] = file.callbackOf(comparison.scope)?.parameters ?? [];
  const hasGuard = "returnType" in comparison.scope && !!comparison.scope.returnType;
  const isPlainCallback = others.length === 0 && search.args.length === 1 && !hasGuard;
  if (!parameter || !probe || !isPlainCallback || comparison.by !== "operator") return undefined;
  if (/[\r\n]/.test(file.textOf(comparison.key)) || file.effectsOf(probe).length > 0) return undefined;
  // What the other tests tell TypeScript about the key would not reach it through `filter`.
  const isNarrowed = (node: Node): boolean => !!narrowingOf(file, node);
  if (file.isTypeScript && comparison.others.length > 0 && [...subtreeOf(file, comparison.key)].some(isNarrowed))
    return undefined;
  const isWhole = !!parameter.variable && variableOf(file, comparison.key) === parameter.variable;
  return {
    parameter: file.textOf(parameter.node),
    code: isWhole ? primary(parameter.variable.name) : codeOf(file, comparison.key),
    element: parameter.node.type === "Identifier" ? parameter.node.name : undefined,
    isTooNarrow: file.isTypeScript && !fitsKey(file, probe, comparison.key),
  };
}

function fitsKey(file: ScriptFile, probe: Node, key: Node): boolean {
  const [given, taken] = [typeOf(file, probe), typeOf(file, key)];
  if (given.kind === "unknown" || taken.kind === "unknown") return !file.textOf(probe).includes("?.");
  const addsAbsence = (given.mayBeNull && !taken.mayBeNull) || (given.mayBeUndefined && !taken.mayBeUndefined);
  return given.kind === taken.kind && !addsAbsence && !(taken.isUnion && !given.isUnion);
}

function setOf(file: ScriptFile, list: Code, key: Key, search: Call<Node>): Index {
  const keys = key.code.text === key.element ? list : call(list, "map", arrow(file, [key.parameter], key.code));
  const presence = positionTestOf(file, search);
  const isFound = presence?.isFound ?? search.name !== "every";
  return {
    holds: "keys",
    value: `new Set${key.isTooNarrow ? "<unknown>" : ""}(${keys.text})`,
    ...(presence && { replaced: presence.node }),
    lookup: (index, probe) => (isFound ? call(index, "has", probe) : not(call(index, "has", probe))),
  };
}

function mapOf(file: ScriptFile, list: Code, key: Key, { name, node }: Call<Node>): Index | undefined {
  const keyCode = key.isTooNarrow ? `${within(Precedence.shift, key.code)} as unknown` : key.code.text;
  const lookupOr = (missing: string) => (index: Code, probe: Code) =>
    binary(call(index, "get", probe), "??", primary(missing));
  if (name === "filter") {
    const grouping = arrow(file, [key.parameter], { ...key.code, text: keyCode });
    const value = `Map.groupBy(${list.text}, ${grouping.text})`;
    return file.mayCall("Map.groupBy") ? { holds: "elements", value, lookup: lookupOr("[]") } : undefined;
  }

  const position = /index/i.test(name) ? file.scopes.freshName(node, "index", "position") : undefined;
  const held = position ?? key.element;
  if (!held || (position && file.target < 2020)) return undefined;
  // A map keeps the last entry of a key.
  const keepsFirst = !/last/i.test(name);
  const note = keepsFirst ? "Reversed, so that the first match wins." : undefined;
  const entryOf = (assertion: string): Code => ({
    text: `[${keyCode}, ${held}]${assertion}`,
    precedence: Precedence.relation,
  });
  if (position) {
    const entry = entryOf(file.isTypeScript && keepsFirst ? " as const" : "");
    const entries = call(list, "map", arrow(file, [key.parameter, position], entry));
    const value = `new Map(${(keepsFirst ? call(entries, "reverse") : entries).text})`;
    return { holds: "positions", value, note, lookup: lookupOr("-1") };
  }
  const reversed = file.mayCall("toReversed") ? call(list, "toReversed") : call(call(list, "slice"), "reverse");
  const entries = call(keepsFirst ? reversed : list, "map", arrow(file, [key.parameter], entryOf("")));
  return {
    holds: "elements",
    value: `new Map(${entries.text})`,
    note,
    lookup: (index, probe) => call(index, "get", probe),
  };
}

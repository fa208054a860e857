/** Whether a scan is repeated for each element of another list, over a list that stays the same. */

import { factsAt } from "#analysis/flow";
import {
  endsAfter,
  isBrief,
  isTiny,
  type Repetition,
  repetitionBy,
  type RepetitionLanguage,
  repetitionsAround,
} from "#analysis/loops";
import { contains, type Located, lyingIn, type Reader, subtreeOf, type Variable, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { isChanged } from "./changes.ts";
import { grows } from "./growth.ts";
import { outerVariablesIn, type Scan, variablesIn } from "./scans.ts";

export interface NestedScan<N> extends Scan<N> {
  readonly outer: Repetition<N>;
  /** The repetitions around that one through which the list also stays the same, innermost first. */
  readonly further: readonly Repetition<N>[];
  /** The list before any `stream()`, `filter` or `map`. */
  readonly base: N;
}

/** A table or an enum, whose size no input decides. */
const CONSTANT_NAME = /(?:^|\.)[A-Z]\w*$/;

export function nestingOf<N extends Located>(
  language: RepetitionLanguage<N>,
  scan: Scan<N>,
): NestedScan<N> | undefined {
  const { reader } = language;
  const outer = repetitionOf(language, scan);
  if (!outer || endsAfter(reader, scan.node, outer)) return undefined;
  const base = baseOf(reader, scan.list);
  const around = [...repetitionsAround(language, outer.call?.node ?? outer.scope)];
  // Unless both lists grow, the work is linear in one of them.
  const isLong = (list: N | undefined): boolean =>
    !!list && grows(reader, baseOf(reader, list), (form) => baseOf(reader, form));
  const firstLong = [outer, ...around].findIndex((each) => isLong(each.source ?? countedListOf(reader, each)));
  if (firstLong < 0 || !isLong(base) || !isPath(reader, base) || isBounded(language, scan, base, outer))
    return undefined;
  if (runsForOneKey(reader, scan.node, outer) || !isFixedIn(reader, scan, base, outer)) return undefined;
  const firstChanging = around.findIndex((repetition) => !isFixedIn(reader, scan, base, repetition));
  const further = firstChanging < 0 ? around : around.slice(0, firstChanging);
  return firstLong <= further.length ? { ...scan, outer, further, base } : undefined;
}

function isFixedIn<N extends Located>(reader: Reader<N>, scan: Scan<N>, base: N, outer: Repetition<N>): boolean {
  const inKey = scan.comparison ? outerVariablesIn(reader, scan.comparison.key, scan) : [];
  const varies = [...inKey, ...variablesIn(reader, base)].some((variable) => variesIn(outer, variable));
  return !varies && !isChanged(reader, scan, base, outer);
}

/** Whether the code shows that either list is short. */
function isBounded<N extends Located>(
  language: RepetitionLanguage<N>,
  { list }: Scan<N>,
  base: N,
  outer: Repetition<N>,
): boolean {
  const { reader } = language;
  const { source } = outer;
  if (CONSTANT_NAME.test(reader.textOf(base)) || isTiny(language, list)) return true;
  return (!!source && !!language.listedCount(source)) || isBrief(language, outer);
}

/** `xs` in the head of a loop that is no plain walk, such as `for (let i = 0; i < xs.length; i += 2)`. */
function countedListOf<N extends Located>(reader: Reader<N>, { scope }: Repetition<N>): N | undefined {
  const loop = reader.statementOf(scope);
  const test = loop.kind === "for" || loop.kind === "while" ? loop.test : undefined;
  const sizes = test ? [...subtreeOf(reader, test)].map((part) => reader.expressionOf(part)) : [];
  return sizes.find((view) => view.kind === "size")?.of;
}

/** Keys are distinct, so `key === "id"` lets one pass through at most. */
function runsForOneKey<N extends Located>(reader: Reader<N>, node: N, { scope, body, source }: Repetition<N>): boolean {
  if (!source || !/^(?:keys|keySet)$/.test(reader.callOf(source)?.name ?? "")) return false;
  const isKey = (side: N): boolean => {
    const { declarator, writes = [] } = variableOf(reader, side) ?? {};
    return !!declarator && contains(scope, declarator) && !contains(body, declarator) && writes.length === 0;
  };
  const isFixed = (side: N): boolean => reader.expressionOf(side).kind === "constant";
  return factsAt(reader, node).some(({ test, holds }) => {
    const view = reader.expressionOf(test);
    if (view.kind !== "compare" || view.operator !== (holds ? "==" : "!=")) return false;
    return (isKey(view.left) && isFixed(view.right)) || (isFixed(view.left) && isKey(view.right));
  });
}

/** The innermost repetition that gives the scan something new to look for. */
function repetitionOf<N extends Located>(
  language: RepetitionLanguage<N>,
  { node, probe }: Scan<N>,
): Repetition<N> | undefined {
  if (!probe) return repetitionBy(language, node);
  let sought: Variable<N>[] | undefined;
  for (const repetition of repetitionsAround(language, node)) {
    sought ??= variablesIn(language.reader, probe);
    if (sought.some((variable) => variesIn(repetition, variable))) return repetition;
  }
  return undefined;
}

function variesIn<N extends Located>({ scope }: Repetition<N>, { declarator, writes }: Variable<N>): boolean {
  return contains(scope, declarator) || lyingIn(writes, scope).length > 0;
}

export function baseOf<N extends Located>(reader: Reader<N>, list: N): N {
  const derives = (name: string): boolean => reader.library.is(name, "opens", "maps", "view") || says(name, "derives");
  let base = list;
  for (let call = reader.callOf(base); call?.receiver && derives(call.name); call = reader.callOf(base)) {
    const isStatic = /^(?:Object|Arrays)$/.test(reader.textOf(call.receiver));
    base = (isStatic ? call.args[0] : undefined) ?? call.receiver;
  }
  return base;
}

/** A name or a chain of properties: anything else may be another list each time. */
export function isPath<N extends Located>(reader: Reader<N>, node: N): boolean {
  return /^[\w$#]+(?:[?!]?\.[\w$#]+(?:\(\))?)*$/.test(reader.textOf(reader.unwrap(node))) && !reader.effectsOf(node)[0];
}

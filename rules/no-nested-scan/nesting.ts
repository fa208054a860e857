/** Whether a scan is repeated for each element of another list, over a list that stays the same. */

import { callGiven } from "../../src/analysis/arguments.ts";
import { factsAt } from "../../src/analysis/facts.ts";
import { interferenceOf } from "../../src/analysis/interference.ts";
import { callOn } from "../../src/analysis/pipeline.ts";
import { endsAfter, isBrief, isTiny, type Repetition, repetitionBy } from "../../src/analysis/repetition.ts";
import { type RepetitionLanguage, repetitionsAround } from "../../src/analysis/repetition.ts";
import { contains, lyingIn, placeOf, precedes, variableOf } from "../../src/analysis/tree.ts";
import { type Caveat, suggestOnly } from "../../src/analysis/verdict.ts";
import type { Effect, Located, Reader, Variable } from "../../src/analysis/view.ts";
import type { Rewrite } from "../../src/rewrite/rewrite.ts";
import type { Finding } from "../../src/rule/definition.ts";
import { quote } from "../../src/rule/quote.ts";
import type { MessageId } from "./index.ts";
import { type Scan, variablesIn } from "./scans.ts";

export interface NestedScan<N> extends Scan<N> {
  readonly outer: Repetition<N>;
  /** The list before any `stream()`, `filter` or `map`. */
  readonly base: N;
}

const DERIVES = /^(?:stream|parallelStream|filter|map|mapTo\w+|boxed|slice|skip|values|keySet|entrySet|keys|entries)$/;
/** A table or an enum, whose size no input decides. */
const CONSTANT_NAME = /(?:^|\.)[A-Z]\w*$/;
const CHANGES = /^(?:push|pop|shift|unshift|splice|sort|reverse|add\w*|remove\w*|retainAll|clear|set|put\w*)$/;

export function nestingOf<N extends Located>(
  language: RepetitionLanguage<N>,
  scan: Scan<N>,
): NestedScan<N> | undefined {
  const { reader } = language;
  const outer = repetitionOf(language, scan);
  if (!outer || !walksList(reader, outer)) return undefined;
  const base = baseOf(reader, scan.list);
  const varies = (variable: Variable<N>): boolean => variesIn(outer, variable);
  const keyVariables = scan.comparison ? variablesIn(reader, scan.comparison.key) : [];
  const isFixedKey = keyVariables.every(
    (variable) => contains(scan.comparison?.scope ?? outer.scope, variable.declarator) || !varies(variable),
  );
  if (!isFixedKey || !isPath(reader, base) || variablesIn(reader, base).some(varies)) return undefined;
  const isBounded =
    CONSTANT_NAME.test(reader.textOf(base)) ||
    isTiny(language, scan.list) ||
    isBrief(language, outer) ||
    (!!outer.source && !!language.listedCount(outer.source));
  if (isBounded || isChanged(reader, scan, base, outer)) return undefined;
  return { ...scan, outer, base };
}

export function findingOf<N extends Located>(
  reader: Reader<N>,
  { at, base, outer, isMembership }: NestedScan<N>,
  rewrite?: Rewrite,
): Finding<MessageId> {
  const source = outer.source && baseOf(reader, outer.source);
  const data = {
    index: isMembership ? "Set" : "Map",
    list: quote(reader.textOf(base)),
    pass: source && isPath(reader, source) ? `element of \`${quote(reader.textOf(source))}\`` : "element",
  };
  return { at, messageId: "scan", data, rewrites: [rewrite] };
}

/** The statement before which the index can be built: all that it needs is known there, and no test protects it. */
export function indexPlaceOf<N extends Located>(reader: Reader<N>, scan: NestedScan<N>): N | undefined {
  const { outer, list, comparison, node } = scan;
  const repeated = outer.call?.node ?? outer.scope;
  const statement = placeOf(reader, repeated)?.statement;
  if (!statement || reader.functionOf(statement) !== reader.functionOf(repeated)) return undefined;
  if (/^(?:this|super)\s*\(/.test(reader.textOf(statement)) || /\?\.|[\r\n]/.test(reader.textOf(list)))
    return undefined;

  const parts = comparison ? [list, comparison.key] : [list];
  const needed = parts
    .flatMap((part) => variablesIn(reader, part))
    .filter(({ declarator }) => !comparison || !contains(comparison.scope, declarator));
  const isSettled = ({ declarator, writes }: Variable<N>): boolean =>
    !contains(statement, declarator) && lyingIn(writes, statement).length === 0;
  const isGuarded = factsAt(reader, node).some(
    ({ test }) =>
      contains(statement, test) && precedes(test, node) && reader.textOf(test).includes(reader.textOf(scan.base)),
  );
  const isPure = parts.every((part) => reader.effectsOf(part).length === 0);
  return needed.every(isSettled) && !isGuarded && isPure ? statement : undefined;
}

export function staysTheSame<N extends Located>(reader: Reader<N>, { base }: NestedScan<N>): Caveat {
  return suggestOnly(`This reads all of \`${quote(reader.textOf(base))}\` first, and assumes that it stays the same.`);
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

function walksList<N extends Located>(reader: Reader<N>, { scope, body, source }: Repetition<N>): boolean {
  return !!source || /hasNext|\s(?:in|of)\s|\.(?:length|size)\b/.test(reader.text.slice(scope.range[0], body.range[0]));
}

function baseOf<N extends Located>(reader: Reader<N>, list: N): N {
  let base = list;
  for (let call = reader.callOf(base); call?.receiver && DERIVES.test(call.name); call = reader.callOf(base)) {
    const isStatic = /^(?:Object|Arrays)$/.test(reader.textOf(call.receiver));
    base = (isStatic ? call.args[0] : undefined) ?? call.receiver;
  }
  return base;
}

/** A name or a chain of properties: anything else may be another list each time. */
function isPath<N extends Located>(reader: Reader<N>, node: N): boolean {
  return /^[\w$#]+(?:[?!]?\.[\w$#]+(?:\(\))?)*$/.test(reader.textOf(reader.unwrap(node))) && !reader.effectsOf(node)[0];
}

const effectsOfBodies = new WeakMap<Located, readonly Effect<Located>[]>();

function isChanged<N extends Located>(reader: Reader<N>, scan: Scan<N>, base: N, outer: Repetition<N>): boolean {
  const effects = (effectsOfBodies.get(outer.body) ?? reader.effectsOf(outer.body)) as readonly Effect<N>[];
  effectsOfBodies.set(outer.body, effects);
  if (interferenceOf(reader, effects, base, () => false) === "sure") return true;
  if (effects.some(({ node }) => assignsPartOf(reader, node, base, scan.comparison?.key))) return true;

  // What a getter gives may change with any other call on its object.
  const owner = reader.callOf(base)?.receiver;
  const isOnOwner = ({ node }: Effect<N>): boolean =>
    !!owner && reader.same(reader.callOf(node)?.receiver ?? node, owner);
  if (effects.some(isOnOwner)) return true;

  // Another step of the same pipeline may change it, and so may a function that is handed it.
  const region = (outer.call && placeOf(reader, outer.call.node)?.statement) ?? outer.scope;
  return lyingIn(variableOf(reader, base)?.reads ?? [], region).some((read) => {
    const referenced = /^::(\w+)/.exec(reader.text.slice(read.range[1], read.range[1] + 20))?.[1];
    const taker = contains(outer.body, read) ? callGiven(reader, read) : undefined;
    const isHandedOver = !!taker && reader.effectsOf(taker.node).length > 0;
    return isHandedOver || CHANGES.test(referenced ?? callOn(reader, read)?.name ?? "");
  });
}

/** `this.list = …`, or `found.id = …` and `found.setId(…)` where the key is `id`. */
function assignsPartOf<N extends Located>(reader: Reader<N>, effect: N, list: N, key: N | undefined): boolean {
  const [change, keyView] = [reader.expressionOf(effect), key && reader.expressionOf(key)];
  if (change.kind === "assign" && reader.same(change.target, list)) return true;
  if (keyView?.kind !== "member") return false;
  const target = change.kind === "assign" ? reader.expressionOf(change.target) : undefined;
  const isSetter = reader.callOf(effect)?.name.toLowerCase() === `set${keyView.name.toLowerCase()}`;
  return isSetter || (target?.kind === "member" && target.name === keyView.name);
}

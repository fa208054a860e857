/** Whether a loop changes the list that it searches. */

import { interferenceOf, mayAdd, mayRemove } from "#analysis/flow";
import type { Repetition } from "#analysis/loops";
import {
  callGiven,
  callOn,
  contains,
  type Effect,
  type Located,
  lyingIn,
  originOf,
  placeOf,
  type Reader,
  variableOf,
} from "#analysis/syntax";
import type { Scan } from "./scans.ts";

const effectsOfBodies = new WeakMap<Located, readonly Effect<Located>[]>();

export function isChanged<N extends Located>(reader: Reader<N>, scan: Scan<N>, base: N, outer: Repetition<N>): boolean {
  const effects = (effectsOfBodies.get(outer.body) ?? reader.effectsOf(outer.body)) as readonly Effect<N>[];
  effectsOfBodies.set(outer.body, effects);
  if (interferenceOf(reader, effects, base, () => false) === "sure") return true;
  if (effects.some((effect) => changesAlias(reader, effect, base)) || walksSnapshot(reader, outer, scan, base))
    return true;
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
    const callee = contains(outer.body, read) ? callGiven(reader, read) : undefined;
    const isHandedOver = !!callee && reader.effectsOf(callee.node).length > 0;
    return isHandedOver || changesList(reader, { name: referenced ?? callOn(reader, read)?.name ?? "" });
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

function changesAlias<N extends Located>(reader: Reader<N>, effect: Effect<N>, list: N): boolean {
  return effect.kind === "mutation" && reader.same(originOf(reader, effect.target), originOf(reader, list));
}

/** To ask whether an element of a list's copy is still in the list is to expect a change. */
function walksSnapshot<N extends Located>(
  reader: Reader<N>,
  { source }: Repetition<N>,
  { probe, isMembership }: Scan<N>,
  list: N,
): boolean {
  if (!source || !probe || !isMembership || !variableOf(reader, probe)) return false;
  const [copy, name] = [reader.textOf(originOf(reader, source)), reader.textOf(list)];
  return [`${name}.clone()`, `${name}.slice()`, `[...${name}]`, `<>(${name})`].some((shape) => copy.endsWith(shape));
}

function changesList<N extends Located>(reader: Reader<N>, method: { name: string }): boolean {
  const resizes = mayAdd(reader, method) || mayRemove(reader, method);
  return resizes || method.name === "set" || reader.library.isAll(method, "reorders", "mutates");
}

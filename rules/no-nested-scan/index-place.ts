/** Where an index can be built. */

import { factsAt } from "#analysis/flow";
import type { Repetition } from "#analysis/loops";
import {
  contains,
  type Located,
  lyingIn,
  placeOf,
  precedes,
  type Reader,
  rootOf,
  type Variable,
} from "#analysis/syntax";
import { suggestOnly } from "#rewrite";
import type { NestedScan } from "./nesting.ts";
import { outerVariablesIn } from "./scans.ts";

/**
 * The statement before which the index is built, outside as many loops as can be. Where the loop is in a function that
 * is one expression, it is that expression.
 */
export function indexPlaceOf<N extends Located>(reader: Reader<N>, scan: NestedScan<N>): N | undefined {
  const { outer, further, list, comparison } = scan;
  const parts = [list, ...(comparison ? [comparison.key, ...comparison.others.map(({ test }) => test)] : [])];
  if (/\?\.|[\r\n]/.test(reader.textOf(list)) || parts.some((part) => reader.effectsOf(part).length > 0))
    return undefined;
  const needed = parts.flatMap((part) => outerVariablesIn(reader, part, scan));
  return [outer, ...further]
    .map((repetition) => codeAround(reader, repetition))
    .findLast(
      (place) => place && needed.every((variable) => isStableIn(variable, place)) && !isGuarded(reader, scan, place),
    );
}

function codeAround<N extends Located>(reader: Reader<N>, { call, scope }: Repetition<N>): N | undefined {
  const repeated = call?.node ?? scope;
  const [statement, owner] = [placeOf(reader, repeated)?.statement, reader.functionOf(repeated)];
  if (statement && reader.functionOf(statement) === owner) {
    return /^(?:this|super)\s*\(/.test(reader.textOf(statement)) ? undefined : statement;
  }
  const body = owner && reader.callbackOf(owner)?.body;
  return body && contains(body, repeated) ? body : undefined;
}

function isStableIn<N extends Located>({ declarator, writes }: Variable<N>, place: N): boolean {
  return !contains(place, declarator) && lyingIn(writes, place).length === 0;
}

/** Whether a test on the way to the scan names the list, or the object that holds it. */
function isGuarded<N extends Located>(reader: Reader<N>, { node, base }: NestedScan<N>, place: N): boolean {
  const holderReads = rootOf(reader, base)?.reads ?? [];
  const isWhole = ({ range }: N): boolean => reader.text[range[1]] !== ".";
  const protects = (test: N): boolean =>
    reader
      .textOf(test)
      .replaceAll(`${reader.textOf(base)}.${reader.callOf(node)?.name}(`, "")
      .includes(reader.textOf(base)) || lyingIn(holderReads, test).some(isWhole);
  return factsAt(reader, node).some(({ test }) => contains(place, test) && precedes(test, node) && protects(test));
}

export const ASSUMES_UNCHANGED = suggestOnly("This assumes that the list stays the same.");

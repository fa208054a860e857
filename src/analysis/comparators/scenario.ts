import type { Domain, Domains } from "./domains.ts";
import { Evaluation, numberOf, UNDECIDED } from "./evaluate.ts";
import { type Key, type Read, Sides, type Term, type Value } from "./term.ts";
import { inputsOf } from "./usage.ts";

/** Elements are numbered from 0. */
export type Pair = readonly [first: number, second: number];

export interface Answer {
  readonly pair: Pair;
  readonly value: Value;
  readonly sign: number;
  /** The part of the comparator that gave the value. */
  readonly outcome: Term;
  readonly keys: ReadonlySet<Key>;
  readonly hasLostDifference: boolean;
}

export const SHARED = -1;

/** Ranks lie apart from the small numbers that code names. */
const MIDDLE_RANK = 1004;

/** A few elements, whose keys get their values when the comparator first reads them. */
export class Scenario {
  /** What has been read, by element. */
  readonly seen = new Map<Key, Map<number, Value>>();
  work = 0;
  readonly #result: Term;
  readonly #domains: Domains;
  readonly #pick: (options: readonly Value[]) => Value;
  /** By what the value depends on, so that equal inputs give equal values. */
  readonly #values = new Map<Key, Map<string, Value>>();

  constructor(result: Term, domains: Domains, pick: (options: readonly Value[]) => Value) {
    this.#result = result;
    this.#domains = domains;
    this.#pick = pick;
  }

  compare(...pair: Pair): Answer {
    const keys = new Set<Key>();
    const evaluation: Evaluation = new Evaluation((term) => {
      this.work++;
      if (term.kind !== "read") return undefined;
      keys.add(term.key);
      return { value: this.#read(term, pair, evaluation) };
    });
    const value = evaluation.valueOf(this.#result);
    const outcome = evaluation.outcomeOf(this.#result);
    const sign = outcome.kind === "nothing" ? 0 : Math.sign(numberOf(value));
    if (Number.isNaN(sign)) throw UNDECIDED;
    return { pair, value, sign, outcome, keys, hasLostDifference: evaluation.hasLostDifference };
  }

  #read(read: Read, pair: Pair, evaluation: Evaluation): Value {
    const domain = this.#domains.get(read.key)!;
    const value = this.#isWorkedOut(read)
      ? textOf(read, evaluation)
      : this.#valueAt(domain, this.#placeOf(read, pair, evaluation));
    entryOf(this.seen, read.key).set(domain.isShared ? SHARED : pair[read.sides - 1]!, value);
    return value;
  }

  #isWorkedOut({ key, operands: [input] }: Read): boolean {
    if (!key.textFunction?.isLength || input?.kind !== "read") return !!key.textFunction;
    return this.#domains.get(input.key)!.usage.isText || !!input.key.textFunction;
  }

  #placeOf(read: Read, pair: Pair, evaluation: Evaluation): string {
    if (read.sides === Sides.none) return "";
    const inputs = inputsOf(read).map((input) => this.#identityOf(input, pair, evaluation));
    if (this.#domains.get(read.key)!.isShared) return "";
    return inputs.length > 0 ? inputs.join() : `#${pair[read.sides - 1]}`;
  }

  #identityOf(input: Term, pair: Pair, evaluation: Evaluation): string {
    const usage = input.kind === "read" ? this.#domains.get(input.key)!.usage : undefined;
    const isValued = input.kind !== "read" || usage?.isValued || this.#isWorkedOut(input);
    if (!isValued) return this.#placeOf(input, pair, evaluation);
    const value = evaluation.valueOf(input);
    // Reading from null throws, and what is read from a constant has one value, which the checker does not know.
    if (!value || usage?.constants.has(value)) throw UNDECIDED;
    return input.kind !== "read" || usage?.isCompared ? `=${String(value)}` : this.#placeOf(input, pair, evaluation);
  }

  #valueAt(domain: Domain, place: string): Value {
    const values = entryOf(this.#values, domain.usage.read.key);
    if (!values.has(place)) {
      const held = [...values.values()];
      const options = [...(domain.isRanked ? ranksBeside(held) : []), ...domain.samples];
      const isFree = (value: Value): boolean => !held.includes(value) || !mustDiffer(domain, value);
      values.set(place, this.#pick(options.filter((value) => isFree(value) && this.#fitsRivals(domain, place, value))));
    }
    return values.get(place);
  }

  /** Of rival tests just one holds: they may exclude each other, and may leave nothing out. */
  #fitsRivals({ rivals }: Domain, place: string, value: Value): boolean {
    const others = rivals.map((rival) => this.#values.get(rival)?.get(place));
    return value ? !others.includes(true) : others.length === 0 || others.some((other) => other !== false);
  }
}

function textOf({ key, operands }: Read, evaluation: Evaluation): Value {
  const text = evaluation.valueOf(operands[0]!);
  if (typeof text !== "string") throw UNDECIDED;
  return key.textFunction?.apply(text);
}

function mustDiffer({ isDistinct, usage }: Domain, value: Value): boolean {
  const isSpecial = !value || usage.constants.has(value);
  const isOwnValue = usage.read.operands.length === 0 || !!usage.read.key.isProperty;
  // Two elements that a lookup does not find share its -1 or null.
  return isDistinct && (isSpecial ? isOwnValue : usage.isCompared);
}

export function isRank(value: Value): value is number {
  return typeof value === "number" && Math.abs(value - MIDDLE_RANK) < 8;
}

/** One value for each place that a new one can take among those held: equal ones first. */
function ranksBeside(held: readonly Value[]): number[] {
  const ranks = [...new Set(held.filter(isRank))];
  const gap = ranks.length === 1 ? 2 : 1;
  return ranks.length === 0
    ? [MIDDLE_RANK]
    : [...new Set([...ranks, ...ranks.flatMap((rank) => [rank + gap, rank - gap])])];
}

function entryOf<Place>(table: Map<Key, Map<Place, Value>>, key: Key): Map<Place, Value> {
  let entry = table.get(key);
  if (!entry) table.set(key, (entry = new Map<Place, Value>()));
  return entry;
}

/** The few values that each key is tried with. Each is one that the code shows the key can have. */

import { says } from "#analysis/vocabulary";
import type { Comparator } from "./dialect.ts";
import { idOfPath } from "./keys.ts";
import { type Key, Sides, type Value } from "./term.ts";
import { inputsOf, type Usage, type Usages } from "./usage.ts";

export interface Domain {
  readonly usage: Usage;
  readonly samples: readonly Value[];
  /** Beside its samples it has values of which only the order counts, made up as they are needed. */
  readonly isRanked: boolean;
  /** Two elements never tie on it, or cannot be told apart if they do. */
  readonly isDistinct: boolean;
  /** All elements have one value. */
  readonly isShared: boolean;
  /** The tests of the same value that may exclude this one, as `isFile` does `isDirectory`. */
  readonly rivals: readonly Key[];
}

export type Domains = ReadonlyMap<Key, Domain>;

const LONGEST_SAMPLE = 40;

export function domainsOf(usages: Usages, comparator: Comparator<unknown>, hasTruthiness: boolean): Domains {
  const distinctIds = comparator.distinct.map(idOfPath);
  const all = [...usages.values()];
  const tests = all.filter((usage) => isBoolean(usage, hasTruthiness) && isKindTest(usage));
  const domainOf = (usage: Usage): Domain => {
    const isThis = comparator.isMethod && usage.read.operands.length === 0 && usage.sides !== Sides.none;
    const { samples, isRanked } = valuesOf(usage, usages, hasTruthiness);
    const rivals = tests.filter(
      (test) => tests.includes(usage) && test !== usage && subjectOf(test) === subjectOf(usage),
    );
    return {
      usage,
      samples: samples.filter((value) => !(isThis && value === null)),
      isRanked,
      isDistinct:
        !isBoolean(usage, hasTruthiness) && (isDistinct(usage, usages, distinctIds) || pinsOneEntry(usage, comparator)),
      isShared: !isThis && isShared(usage, comparator),
      rivals: rivals.map(({ read }) => read.key),
    };
  };
  return new Map(all.map((usage) => [usage.read.key, domainOf(usage)]));
}

/** `if (a.id === selectedId) return -1;` puts one entry first, and a sort never compares that with itself. */
function pinsOneEntry({ read, constants }: Usage, { mayServeLookups }: Comparator<unknown>): boolean {
  const isMatchedWithVariable = [...constants].some((value) => typeof value === "symbol");
  return !mayServeLookups && isMatchedWithVariable && says(read.key.name, "names-entry");
}

/** A list of mixed types is only a guess, and what `compareTo` never asks of its argument is a setting. */
function isShared({ sides, read }: Usage, { isMethod }: Comparator<unknown>): boolean {
  const name = read.key.name ?? "";
  const isTypeTest = name.startsWith("typeof") || (sides !== Sides.both && /instanceof|^isArray$/.test(name));
  return sides === Sides.none || isTypeTest || (isMethod && sides === Sides.first);
}

function isBoolean(usage: Usage, hasTruthiness: boolean): boolean {
  const named = [...usage.constants].filter((value) => value !== null && value !== undefined);
  if (usage.type === "boolean" || (named.length > 0 && named.every((value) => typeof value === "boolean"))) return true;
  const hasOtherUse =
    usage.isOrdered || usage.isCalculated || usage.isText || usage.children.size > 0 || named.length > 0;
  return usage.isTested && (!hasTruthiness || !hasOtherUse);
}

function isKindTest({ read, sides }: Usage): boolean {
  const isNamedSo = /\.is[A-Z]\w*(?:\(\))?$/.test(read.text ?? "");
  return sides !== Sides.none && !read.key.textFunction && (isNamedSo || !read.key.isProperty);
}

function subjectOf({ read }: Usage): string {
  return inputsOf(read)
    .map(({ id }) => id)
    .join();
}

function valuesOf(usage: Usage, usages: Usages, hasTruthiness: boolean): Pick<Domain, "samples" | "isRanked"> {
  const constants = [...usage.constants];
  const absent = constants.filter((value) => value === null || value === undefined);
  const fixed = (samples: readonly Value[]): Pick<Domain, "samples" | "isRanked"> => ({
    samples: [...new Set(samples)],
    isRanked: false,
  });
  if (isBoolean(usage, hasTruthiness)) return fixed([true, false, ...absent]);
  const hasText = constants.some((value) => typeof value === "string");
  const falsy = usage.isTested ? [usage.isText || hasText ? "" : 0] : [];
  const named = [...constants, ...falsy];
  if (usage.isText || (hasText && usage.isOrdered)) return fixed([...textsOf(usage, usages), ...named]);
  if (usage.sides === Sides.none && usage.isCalculated && usage.bounds.size === 0) return fixed([1, 2, ...named]);
  if (usage.isCalculated || usage.bounds.size > 0 || usage.steps.size > 0)
    return fixed([...numbersOf(usage), ...named]);
  const isEnumeration = !usage.isOrdered && usage.children.size === 0 && constants.length > 0;
  if (!isEnumeration && usage.isCompared && !hasText) return { samples: [...new Set(named)], isRanked: true };
  // The constants that the code names may be all there are: a third kind beside "file" and "folder" is only a guess.
  const count = isEnumeration || !usage.isCompared ? Number(constants.length - absent.length < 2) : 3;
  const others = (hasText ? ["p", "q", "r", "s"] : [7, 8, 9, 10]).filter((value) => !usage.constants.has(value));
  return fixed([...others.slice(0, count), ...named]);
}

function numbersOf({ read, type, steps, bounds, limits }: Usage): number[] {
  const isWhole = type === "int" || type === "long";
  const spread = [...steps].flatMap((exact) => {
    const step = isWhole ? Math.round(exact) : exact;
    return step === 0 ? [] : [0, step, 2 * step].map((value) => Number(value.toPrecision(12)));
  });
  const highest = Math.max(0, ...bounds);
  const lowest = read.key.name === "length" ? 0 : /indexOf|findIndex/i.test(read.key.name ?? "") ? -1 : -Infinity;
  const below = bounds.size > 0 && Math.min(...bounds) !== 0 ? [Math.min(...bounds) - 1] : [];
  // Code that tests `id < 0` and `id > 0` may know that there is no 0.
  const occurring = [...bounds].filter((bound) => !limits.has(`< ${bound}`) || !limits.has(`> ${bound}`));
  return [...spread, ...occurring, ...below, highest + 1, highest + 2, highest + 3].filter(
    (value) =>
      value >= lowest && (!isWhole || Number.isInteger(value)) && (type !== "int" || Math.abs(value) < 2 ** 31),
  );
}

/** Strings that pass and fail the tests of a key, and those of what is worked out from it. */
function textsOf(usage: Usage, usages: Usages): string[] {
  const derived = [...usage.children].flatMap((key) => (key.textFunction ? (usages.get(key) ?? []) : []));
  const groups = derived.map((child) => {
    const { samples, isLength } = child.read.key.textFunction!;
    const named = [...child.constants, ...child.bounds, ...(child.isTested && isLength ? [0] : [])];
    const lengths = named.filter((value) => typeof value === "number").filter((n) => n >= 0 && n <= LONGEST_SAMPLE);
    const texts = named.filter((value) => typeof value === "string");
    return [
      ...samples,
      ...texts,
      ...lengths.map((n) => "a".repeat(n)),
      ...(child.children.size > 0 ? textsOf(child, usages) : []),
    ];
  });
  const tests = derived.flatMap(({ read: { key } }) =>
    typeof key.textFunction?.apply("") === "boolean" ? [key.textFunction.samples[0]!] : [],
  );
  const passingTwo = tests.flatMap((first) => tests.flatMap((second) => (first === second ? [] : [first + second])));
  return ["a", "b", "c", ...groups.flat(), ...passingTwo];
}

function isDistinct(usage: Usage, usages: Usages, distinctIds: readonly string[]): boolean {
  const { key } = usage.read;
  if (distinctIds.includes(key.id)) return true;
  const [input] = inputsOf(usage.read);
  const parent = input?.kind === "read" ? usages.get(input.key) : undefined;
  const isOneToOne = key.isOneToOne || says(key.name, "one-to-one");
  if (parent && isOneToOne && isDistinct(parent, usages, distinctIds)) return true;
  return mayTellApart(usage, usages);
}

/**
 * After `if (a.kind == b.kind) return 0`, the author may know that what is read from the kinds differs too. After
 * `if (a == b) return 0` that is likely only of a property that is named as unique, such as a sequence number.
 */
function mayTellApart(usage: Usage, usages: Usages): boolean {
  const isUnique = says(usage.read.key.name, "distinct");
  for (let { read } = usage, [input] = inputsOf(read); input?.kind === "read"; read = input, [input] = inputsOf(read)) {
    const equatedBy = usages.get(input.key)?.equatedBy;
    const isSameElement = equatedBy === "identity" && input.operands.length === 0 && read.key.isProperty;
    if (equatedBy && (!isSameElement || isUnique)) return true;
  }
  return false;
}

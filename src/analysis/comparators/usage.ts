/** What a comparator does with each key, which shows what values the key can have. */

import {
  branchesOf,
  EQUALITIES,
  isOfOneArgument,
  isOperation,
  type Key,
  type Operation,
  outcomesOf,
  partsOf,
  type Read,
  RELATIONS,
  ROUNDINGS,
  Sides,
  type Term,
  type Value,
  type ValueType,
} from "./term.ts";

export class Usage {
  readonly read: Read;
  sides = 0;
  type: ValueType | undefined;
  /** The keys that are read from this one. */
  readonly children = new Set<Key>();
  /** The values that it is matched against. */
  readonly constants = new Set<Value>();
  /** The values at which a test of it turns, and their neighbours. */
  readonly bounds = new Set<number>();
  /** The tests of it against numbers, such as `< 0`. */
  readonly limits = new Set<string>();
  /** Distances between two of its values that a tolerance or a cast can hide. */
  readonly steps = new Set<number>();
  isTested = false;
  isOrdered = false;
  /** How it is matched against the other argument's, if it is. */
  equatedBy: "identity" | "equals" | undefined;
  /** Its very number counts, and not only its place in the order. */
  isCalculated = false;
  isText = false;

  constructor(read: Read) {
    this.read = read;
  }

  /** Whether the values of two elements meet. */
  get isCompared(): boolean {
    return this.isOrdered || this.isCalculated || !!this.equatedBy;
  }

  /** Whether the value itself counts, and not only what is read from it. */
  get isValued(): boolean {
    return this.isCompared || this.isTested || this.isText || this.constants.size > 0;
  }
}

export type Usages = ReadonlyMap<Key, Usage>;

const CALCULATIONS = /^(?:[-+*/%^]|quotient|negate|abs|sign|number|min|max|trunc|round|floor|ceil|wrap)$/;

/** For one that comes from outside. Any other above 0 would do as well. */
const SUPPOSED_TOLERANCE = 3;

export function usagesOf(result: Term): Usages {
  const usages = new Map<Key, Usage>();
  const parts = partsOf(result, (term) => (term.kind === "read" ? inputsOf(term) : term.operands));
  const reads = parts.filter((part) => part.kind === "read");
  for (const read of reads) {
    const usage = usages.get(read.key) ?? new Usage(read);
    usage.sides |= read.sides;
    usage.type ??= read.type;
    usages.set(read.key, usage);
  }
  const survey = new Survey(usages);
  for (const read of reads) survey.noteInputs(read);
  for (const part of parts) if (part.kind === "operation") survey.note(part);
  for (const usage of survey.valuesIn(result)) usage.isCalculated = true;
  for (const usage of usages.values()) survey.noteText(usage);
  return usages;
}

export function inputsOf(read: Read): Term[] {
  return read.operands.filter(({ sides }) => sides !== Sides.none);
}

class Survey {
  readonly #usages: Usages;

  constructor(usages: Usages) {
    this.#usages = usages;
  }

  #of(terms: readonly Term[]): Usage[] {
    return terms.flatMap((term) => (term.kind === "read" ? (this.#usages.get(term.key) ?? []) : []));
  }

  /** The keys whose value a term may take on. */
  valuesIn(term: Term): Usage[] {
    return this.#of(outcomesOf(term));
  }

  noteInputs(read: Read): void {
    for (const input of inputsOf(read)) {
      for (const usage of this.valuesIn(input)) {
        usage.children.add(read.key);
        if (input.kind !== "read") usage.isOrdered = true;
      }
      if (input.kind !== "read" && outcomesOf(input).some(isString)) this.#markText([input]);
    }
  }

  /** A string method makes a string of its input, and so does a length that must agree with other uses. */
  noteText({ read }: Usage): void {
    const { textFunction } = read.key;
    for (const input of textFunction ? this.valuesIn(read.operands[0]!) : []) {
      if (
        !textFunction?.isLength ||
        input.isCompared ||
        [...input.constants].some((value) => typeof value === "string")
      ) {
        input.isText = true;
      }
    }
  }

  #markText(terms: readonly Term[]): void {
    for (const usage of terms.flatMap((term) => this.valuesIn(term))) usage.isText = true;
  }

  note(term: Operation): void {
    const [left, right] = term.operands as [Term, Term];
    const mark = (operand: Term, change: (usage: Usage) => unknown): void => this.valuesIn(operand).forEach(change);
    if (/^(?:choice|and|or|not)$/.test(term.operator)) return mark(left, (usage) => (usage.isTested = true));
    if (term.operator === "??") return mark(left, ({ constants }) => constants.add(null));
    if (term.operator === "is-nan") return mark(left, ({ constants }) => constants.add(NaN));
    const isDifference =
      term.operator === "-" && isOfOneArgument(left) && isOfOneArgument(right) && left.sides !== right.sides;
    if (CALCULATIONS.test(term.operator) && !isDifference) {
      const flag = term.operator === "number" ? "isOrdered" : "isCalculated";
      for (const operand of term.operands) mark(operand, (usage) => (usage[flag] = true));
      if (isOperation(term, ROUNDINGS)) this.#noteRounding(term);
      if (term.operator === "quotient") this.#noteSteps(term, [0.6]);
      return;
    }
    if (term.operands.some((operand) => outcomesOf(operand).some(isString)) && !isOperation(term, EQUALITIES)) {
      this.#markText(term.operands);
    }
    this.#noteComparison(term, left, right);
    this.#noteComparison(term, right, left);
  }

  #noteComparison(term: Operation, operand: Term, other: Term): void {
    const isEquality = isOperation(term, EQUALITIES);
    const constants = other.sides === Sides.none ? outcomesOf(other).flatMap(constantOf) : [];
    const isAgainstOtherKey = other.id !== operand.id && outcomesOf(other).some(({ kind }) => kind === "read");
    for (const usage of this.valuesIn(operand)) {
      if (!isEquality) usage.isOrdered = true;
      else if (constants.length === 0) usage.equatedBy ??= term.operator === "equals" ? "equals" : "identity";
      if (isAgainstOtherKey) usage.isCalculated = true;
      if (outcomesOf(other).some(givesText)) usage.isText = true;
      for (const value of constants) if (isEquality || typeof value === "string") usage.constants.add(value);
    }
    const numbers = constants.filter((value) => typeof value === "number");
    if (operand.sides === Sides.both) {
      if (isOperation(term, RELATIONS)) this.#noteTolerance(operand, other, numbers);
    } else if (!isEquality) {
      const turnsBelow = /^(?:<|>=)$/.test(term.operator) === (operand === term.operands[0]);
      const bounds = numbers.flatMap((bound) => [bound, bound + 1, ...(bound > 0 || turnsBelow ? [bound - 1] : [])]);
      for (const usage of this.valuesIn(operand)) {
        for (const bound of bounds) usage.bounds.add(bound);
        if (operand === term.operands[0]) for (const bound of numbers) usage.limits.add(`${term.operator} ${bound}`);
      }
    }
  }

  #noteTolerance(difference: Term, limit: Term, numbers: readonly number[]): void {
    const settings = limit.sides === Sides.none ? this.valuesIn(limit) : [];
    for (const { bounds } of settings) bounds.add(SUPPOSED_TOLERANCE);
    for (const size of settings.length > 0 ? [SUPPOSED_TOLERANCE] : numbers)
      this.#noteSteps(difference, stepsWithin(Math.abs(size)));
  }

  #noteRounding({ operator, operands }: Operation): void {
    this.#noteSteps(operands[0]!, operator === "wrap" ? [2 ** 31] : [operator === "round" ? 0.4 : 0.6]);
  }

  /** Gives the keys of the differences in a term the distances at which the term has these sizes. */
  #noteSteps(term: Term, sizes: readonly number[]): void {
    if (sizes.length === 0) return;
    const below = (part: Term): readonly Term[] =>
      part.kind === "operation" && /^(?:[*/]|quotient|abs|negate|round|floor|ceil|trunc)$/.test(part.operator)
        ? part.operands
        : branchesOf(part);
    const parts = partsOf(term, below);
    const scale = parts.reduce((product, part) => product * factorOf(part), 1);
    const differences = parts.filter((part) => part.sides === Sides.both && isOperation(part, ["-"]));
    for (const operand of differences.flatMap(({ operands }) => operands)) {
      const factor = factorOf(operand);
      for (const usage of partsOf(operand, termsOfFormula).flatMap((part) => this.valuesIn(part))) {
        for (const size of sizes) usage.steps.add(size / scale / factor);
      }
    }
  }
}

function termsOfFormula(term: Term): readonly Term[] {
  return isOperation(term, ["+", "-", "*", "/"]) ? term.operands : [];
}

function constantOf(term: Term): Value[] {
  return term.kind === "constant" ? [term.value] : [];
}

function isString(term: Term): boolean {
  return term.kind === "constant" && typeof term.value === "string";
}

function givesText(term: Term): boolean {
  return term.kind === "read" && typeof term.key.textFunction?.apply("") === "string";
}

function factorOf(term: Term): number {
  const [factor] = term.operands.flatMap(constantOf);
  if (typeof factor !== "number" || factor === 0) return 1;
  return isOperation(term, ["*"]) ? Math.abs(factor) : isOperation(term, ["/", "quotient"]) ? 1 / Math.abs(factor) : 1;
}

/** Distances of which one lies within a tolerance, and two do not. */
function stepsWithin(limit: number): number[] {
  if (limit === 0 || limit >= 2 ** 31 - 1) return [];
  if (limit >= 3) return [Math.floor(limit / 2) + 1];
  return limit === 2 ? [1, 2] : [limit, limit * 0.6];
}

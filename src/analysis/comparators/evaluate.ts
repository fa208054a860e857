import { compares, type Comparison } from "#analysis/syntax";
import { isOfOneArgument, type Operation, type Operator, Sides, type Term, type Value } from "./term.ts";

/** Thrown where the checker cannot be sure of what the code would do. One object, since it is thrown often. */
export const UNDECIDED = new Error("undecided");

const OF_NUMBERS: Partial<Record<Operator, (left: number, right: number) => Value>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  quotient: (left, right) => Math.trunc(left / right),
  "%": (left, right) => left % right,
  "^": (left, right) => left ^ right,
  negate: (value) => -value,
  number: (value) => value,
  wrap: (value) => value | 0,
  "is-nan": (value) => Number.isNaN(value),
  abs: (value) => Math.abs(value),
  sign: (value) => Math.sign(value),
  trunc: (value) => Math.trunc(value),
  round: (value) => Math.round(value),
  floor: (value) => Math.floor(value),
  ceil: (value) => Math.ceil(value),
  min: Math.min,
  max: Math.max,
};

/** One call of the comparator. `given` answers for every read, and may answer for any other term. */
export class Evaluation {
  readonly #given: (term: Term) => { value: Value } | undefined;
  readonly #values = new Map<Term, Value>();
  /** Whether a cast or a rounding changed a difference. */
  hasLostDifference = false;

  constructor(given: (term: Term) => { value: Value } | undefined) {
    this.#given = given;
  }

  valueOf(term: Term): Value {
    if (term.kind === "constant") return term.value;
    if (!this.#values.has(term)) this.#values.set(term, (this.#given(term) ?? { value: this.#compute(term) }).value);
    return this.#values.get(term);
  }

  /** The part that gives a term its value. */
  outcomeOf(term: Term): Term {
    let outcome = term;
    while (outcome.kind === "operation" && outcome.operator === "choice") {
      outcome = outcome.operands[this.#holds(outcome.operands[0]!) ? 1 : 2]!;
    }
    return outcome;
  }

  #holds(test: Term): boolean {
    return !!this.valueOf(test);
  }

  #compute(term: Term): Value {
    if (term.kind === "nothing") return undefined;
    if (term.kind !== "operation") throw UNDECIDED;
    const [left, right] = term.operands as [Term, Term];
    switch (term.operator) {
      case "choice":
        return this.valueOf(this.outcomeOf(term));
      case "and":
        return this.valueOf(left) && this.valueOf(right);
      case "or":
        return this.valueOf(left) || this.valueOf(right);
      case "??":
        return this.valueOf(left) ?? this.valueOf(right);
      case "not":
        return !this.#holds(left);
      default:
        return this.#apply(
          term,
          term.operands.map((operand) => this.valueOf(operand)),
        );
    }
  }

  #apply(term: Operation, values: readonly Value[]): Value {
    const { operator, sides } = term;
    const [left, right] = values;
    const arithmetic = OF_NUMBERS[operator];
    if (arithmetic) {
      if (isBackwardSpan(term, values)) throw UNDECIDED;
      const result = arithmetic(numberOf(left), values.length > 1 ? numberOf(right) : 0);
      if (
        sides === Sides.both &&
        (operator === "wrap" || operator === "trunc" || operator === "round") &&
        result !== left
      )
        this.hasLostDifference = true;
      return result;
    }
    switch (operator) {
      case "loosely-equals":
        return isEqual(left ?? null, right ?? null);
      case "equals":
      case "==":
        return isEqual(left, right);
      case "!=":
        return !isEqual(left, right);
      case "order":
      case "collate": {
        const isCollated = operator === "collate" && typeof left === "string" && typeof right === "string";
        const order = isCollated ? left.localeCompare(right, "en") : orderOf(left, right);
        if (Number.isNaN(order)) throw UNDECIDED;
        return order;
      }
      default:
        return compares(orderOf(left, right), operator as Comparison, 0);
    }
  }
}

/** `a.end - a.start` may never be negative. */
function isBackwardSpan(term: Operation, [left, right]: readonly Value[]): boolean {
  const isSpan = term.operator === "-" && isOfOneArgument(term) && term.operands.every(isOfOneArgument);
  return isSpan && numberOf(left) < numberOf(right);
}

export function numberOf(value: Value): number {
  if (typeof value !== "number" && typeof value !== "boolean") throw UNDECIDED;
  return Number(value);
}

function isEqual(left: Value, right: Value): boolean {
  const kinds = [left, right].map((value) => (typeof value === "boolean" ? "number" : typeof value));
  // Two keys whose samples are of different types may well hold one type.
  if (kinds.includes("string") && kinds.includes("number")) throw UNDECIDED;
  return kinds.every((kind) => kind === "number") ? Number(left) === Number(right) : left === right;
}

function orderOf(left: Value, right: Value): number {
  const isText = typeof left === "string" && typeof right === "string";
  const [first, second] = isText ? [left, right] : [numberOf(left), numberOf(right)];
  if (first === second) return 0;
  return first < second ? -1 : first > second ? 1 : NaN;
}

/** The result of some work, or nothing where it is undecided. */
export function ifDecided<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error !== UNDECIDED) throw error;
    return undefined;
  }
}

/** A comparator's body as one expression over the keys that it reads from its two arguments. */

import type { Comparison } from "#analysis/syntax";

/** A symbol stands for a constant that is known only by its name, such as `Kind.FILE`. */
export type Value = number | string | boolean | null | undefined | symbol;

/** Which arguments a term depends on, as bits. */
export const Sides = { none: 0, first: 1, second: 2, both: 3 } as const;

/** What stands for the argument in the text of a term. */
export const ARGUMENT = "\uE000";

export type ValueType = "boolean" | "int" | "long" | "fraction";

type Rounding = "trunc" | "round" | "floor" | "ceil" | "wrap";

/** `order` and `collate` give -1, 0 or 1. `wrap` is Java's cast from `long` to `int`, and `quotient` its whole division. */
export type Operator =
  | Comparison
  | Rounding
  | ("loosely-equals" | "equals" | "order" | "collate")
  | ("choice" | "and" | "or" | "??" | "not" | "is-nan")
  | ("+" | "-" | "*" | "/" | "quotient" | "%" | "^" | "negate" | "abs" | "sign" | "number" | "min" | "max");

/** A function of a string that the checker works out for itself, so that it agrees with the string's other uses. */
export interface TextFunction {
  readonly apply: (text: string) => Value;
  /** Strings that tell its results apart. */
  readonly samples: readonly string[];
  /** Arrays have a length too, so that alone does not make a string of its input. */
  readonly isLength?: boolean;
}

/** Something that is read from one argument, or from outside. There is one object for both arguments. */
export interface Key {
  readonly id: string;
  /** The way to it without the names of properties: `a.x` and `a.y` have one shape, `a.x` and `f(a)` do not. */
  readonly shape: string;
  /** The name of the property or function. The argument itself has none. */
  readonly name?: string;
  readonly isProperty?: boolean;
  /** The id of what code that the checker cannot see works it out from. Such code may draw on any key of that. */
  readonly workedOutFrom?: string | undefined;
  /** The comparator of another file whose order the key's values stand for. */
  readonly orderedBy?: string;
  /** Different inputs give different values, where they give any. */
  readonly isOneToOne?: boolean;
  readonly textFunction?: TextFunction;
}

interface Common {
  readonly operands: readonly Term[];
  readonly sides: number;
  /** Alike for terms that do the same to either argument. Empty for a term of both. */
  readonly id: string;
  /** Whether no part of it is unknown. */
  readonly isKnown: boolean;
  /** The user's code, for a term of one argument at most. */
  readonly text?: string;
  readonly type?: ValueType | undefined;
}

export type Read = Common & { readonly kind: "read"; readonly key: Key };
export type Operation = Common & { readonly kind: "operation"; readonly operator: Operator };

/** `nothing` is the result of a path without a `return`. A path that throws is `unknown`. */
export type Term =
  | Read
  | Operation
  | (Common & { readonly kind: "constant"; readonly value: Value })
  | (Common & { readonly kind: "unknown" | "random" | "nothing" });

const LONGEST_ID = 2000;

export const UNKNOWN: Term = { kind: "unknown", operands: [], sides: Sides.both, id: "", isKnown: false };
export const RANDOM: Term = { ...UNKNOWN, kind: "random" };
export const NOTHING: Term = { kind: "nothing", operands: [], sides: Sides.none, id: "nothing", isKnown: true };
export const TRUE = constant(true);
export const FALSE = constant(false);

export function constant(value: Value): Term {
  const id = typeof value === "string" ? JSON.stringify(value) : String(value);
  return { kind: "constant", value, operands: [], sides: Sides.none, id, isKnown: true };
}

export function operation(operator: Operator, ...operands: Term[]): Term {
  const sides = sidesOf(operands);
  const id = sides === Sides.both ? "" : `${operator}(${operands.map((operand) => operand.id).join()})`;
  if (id.length > LONGEST_ID) return UNKNOWN;
  return { kind: "operation", operator, operands, sides, id, isKnown: operands.every(({ isKnown }) => isKnown) };
}

export function choice(test: Term, then: Term, otherwise: Term): Term {
  if (test.kind === "constant" && typeof test.value !== "symbol") return test.value ? then : otherwise;
  return operation("choice", test, then, otherwise);
}

export function sidesOf(terms: readonly Term[]): number {
  return terms.reduce((all, { sides }) => all | sides, 0);
}

export function isOfOneArgument({ sides }: Term): boolean {
  return sides === Sides.first || sides === Sides.second;
}

export function isOperation(term: Term, operators: readonly Operator[]): boolean {
  return term.kind === "operation" && operators.includes(term.operator);
}

export const EQUALITIES: readonly Operator[] = ["==", "!=", "loosely-equals", "equals"];
export const RELATIONS: readonly Operator[] = ["<", "<=", ">", ">="];
export const THREE_WAYS: readonly Operator[] = ["-", "order", "collate"];
export const ROUNDINGS: readonly Operator[] = ["trunc", "round", "floor", "ceil", "wrap"];

/** The term and all its parts, each once, in the order of the code. */
export function partsOf(root: Term, partsBelow = (term: Term): readonly Term[] => term.operands): Term[] {
  const parts = new Set<Term>();
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (!parts.has(term)) pending.push(...partsBelow(term).toReversed());
    parts.add(term);
  }
  return [...parts];
}

/** The operands whose value a term may take on as it is. */
export function branchesOf(term: Term): readonly Term[] {
  if (term.kind !== "operation") return [];
  if (term.operator === "choice") return term.operands.slice(1);
  return /^(?:and|or|\?\?)$/.test(term.operator) ? term.operands : [];
}

/** The terms whose value a term may take on, past all its choices. */
export function outcomesOf(term: Term): Term[] {
  return partsOf(term, branchesOf).filter((part) => branchesOf(part).length === 0);
}

/**
 * Printed code. It knows how tightly it binds, so parentheses appear only where they are needed, and it carries what the
 * steps that made it could not prove. So join it with the functions here: its `text` alone has lost that.
 */

import type { Located } from "#analysis/syntax";
import type { Edit, Needs } from "./edit.ts";
import type { Caveats } from "./verdict.ts";

/** Scripts and Java rank these operators alike. */
export const Precedence = {
  sequence: 0,
  /** Also arrow functions, lambdas and `yield`. */
  assignment: 1,
  choice: 2,
  /** `??`, which may not stand bare beside `||` or `&&`. */
  nullish: 3,
  or: 4,
  and: 5,
  bitOr: 6,
  bitXor: 7,
  bitAnd: 8,
  equality: 9,
  /** Also `instanceof`, `in` and `as`. */
  relation: 10,
  shift: 11,
  sum: 12,
  product: 13,
  power: 14,
  /** Also Java's casts. */
  unary: 15,
  postfix: 16,
  /** Names, literals, calls and member accesses. */
  primary: 17,
} as const;

const OPERATORS: readonly (readonly [number, string])[] = [
  [Precedence.nullish, "??"],
  [Precedence.or, "||"],
  [Precedence.and, "&&"],
  [Precedence.bitOr, "|"],
  [Precedence.bitXor, "^"],
  [Precedence.bitAnd, "&"],
  [Precedence.equality, "== != === !=="],
  [Precedence.relation, "< <= > >= instanceof in"],
  [Precedence.shift, "<< >> >>>"],
  [Precedence.sum, "+ -"],
  [Precedence.product, "* / %"],
  [Precedence.power, "**"],
];

const PRECEDENCE_OF_OPERATOR = new Map(
  OPERATORS.flatMap(([precedence, operators]) => operators.split(" ").map((operator) => [operator, precedence])),
);

export interface Code extends Needs {
  readonly text: string;
  readonly precedence: number;
  readonly quotes?: readonly Quote[];
}

/** Code of the user's that new code repeats. */
export interface Quote {
  readonly node: Located;
  /** The parts of it that something else stands for. */
  readonly omitted: readonly Located[];
  /** The parameters of the new callbacks around it. */
  readonly bound: readonly string[];
  /** The new parameter that stands for all of it. */
  readonly parameter?: string;
}

type Part = Code | string;

/** A text that was built from these parts. */
export function madeOf(parts: readonly Part[], text: string, precedence: number = Precedence.primary): Code {
  const codes = parts.filter((part) => typeof part !== "string");
  return {
    text,
    precedence,
    quotes: codes.flatMap(({ quotes = [] }) => quotes),
    imports: codes.flatMap(({ imports = [] }) => imports),
    caveats: codes.flatMap(({ caveats = [] }) => caveats),
  };
}

export function textOf(part: Part): string {
  return typeof part === "string" ? part : part.text;
}

/** A template for a statement, or for code that binds as a call does. It adds no parentheses. */
export function write(strings: TemplateStringsArray, ...parts: readonly Part[]): Code {
  return madeOf(parts, String.raw({ raw: strings }, ...parts.map(textOf)));
}

export function doubting(code: Code, ...caveats: Caveats): Code {
  return { ...code, caveats: [...(code.caveats ?? []), ...caveats] };
}

/** The name of a class or a function, as a file spells it once it has these imports. */
export function imported({ name, edits }: { readonly name: string; readonly edits: readonly Edit[] }): Code {
  return { ...primary(name), imports: edits };
}

export function precedenceOfOperator(operator: string): number {
  return PRECEDENCE_OF_OPERATOR.get(operator) ?? Precedence.sequence;
}

export function primary(text: string): Code {
  return { text, precedence: Precedence.primary };
}

/** The text of the code for a place that needs at least the given precedence. */
export function within(needed: number, { text, precedence }: Code): string {
  return precedence < needed ? `(${text})` : text;
}

export function not(operand: Code): Code {
  return madeOf([operand], `!${within(Precedence.unary, operand)}`, Precedence.unary);
}

export function binary(left: Code, operator: string, right: Code): Code {
  const precedence = precedenceOfOperator(operator);
  const isAssociative = operator === "&&" || operator === "||";
  const leftNeeds = operator === "??" ? Precedence.bitOr : precedence;
  const rightNeeds = isAssociative ? leftNeeds : leftNeeds + 1;
  return madeOf([left, right], `${within(leftNeeds, left)} ${operator} ${within(rightNeeds, right)}`, precedence);
}

export function choice(test: Code, then: Code, otherwise: Code): Code {
  const branches = [then, otherwise].map((branch) => within(Precedence.choice, branch)).join(" : ");
  return madeOf([test, then, otherwise], `${within(Precedence.nullish, test)} ? ${branches}`, Precedence.choice);
}

export function member(receiver: Code, name: Part): Code {
  return madeOf([receiver, name], `${within(Precedence.primary, receiver)}.${textOf(name)}`);
}

/** `receiver.method(args)`. An argument given as a string is taken as it is. */
export function call(receiver: Code, method: string, ...args: readonly Part[]): Code {
  const list = args.map((arg) => (typeof arg === "string" ? arg : within(Precedence.assignment, arg)));
  return member(receiver, madeOf(args, `${method}(${list.join(", ")})`));
}

/** Printed expressions that know how tightly they bind, so parentheses appear only where they are needed. */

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

export interface Code {
  readonly text: string;
  readonly precedence: number;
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
  return { text: `!${within(Precedence.unary, operand)}`, precedence: Precedence.unary };
}

export function binary(left: Code, operator: string, right: Code): Code {
  const precedence = precedenceOfOperator(operator);
  const isAssociative = operator === "&&" || operator === "||";
  const leftNeeds = operator === "??" ? Precedence.bitOr : precedence;
  const rightNeeds = isAssociative ? leftNeeds : leftNeeds + 1;
  return { text: `${within(leftNeeds, left)} ${operator} ${within(rightNeeds, right)}`, precedence };
}

export function choice(test: Code, then: Code, otherwise: Code): Code {
  const branches = [then, otherwise].map((branch) => within(Precedence.choice, branch)).join(" : ");
  return { text: `${within(Precedence.nullish, test)} ? ${branches}`, precedence: Precedence.choice };
}

export function member(receiver: Code, name: string): Code {
  return primary(`${within(Precedence.primary, receiver)}.${name}`);
}

/** `receiver.method(args)`. An argument given as a string is taken as it is. */
export function call(receiver: Code, method: string, ...args: readonly (Code | string)[]): Code {
  const list = args.map((arg) => (typeof arg === "string" ? arg : within(Precedence.assignment, arg)));
  return member(receiver, `${method}(${list.join(", ")})`);
}

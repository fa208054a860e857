import type { Comparison } from "./view.ts";

const MIRRORED: Readonly<Record<Comparison, Comparison>> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};
const NEGATED: Readonly<Record<Comparison, Comparison>> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

/** The operator for the same test with its sides swapped. */
export function mirrored(operator: Comparison): Comparison {
  return MIRRORED[operator];
}

export function negated(operator: Comparison): Comparison {
  return NEGATED[operator];
}

export function compares(left: number, operator: Comparison, right: number): boolean {
  const isEqual = left === right;
  return {
    "==": isEqual,
    "!=": !isEqual,
    "<": left < right,
    "<=": left <= right,
    ">": left > right,
    ">=": left >= right,
  }[operator];
}

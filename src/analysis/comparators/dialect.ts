import type { Call, Callback, Located, Reader, Variable } from "#analysis/syntax";
import type { Operator, Value, ValueType } from "./term.ts";

/** An expression that a `Reader` has no view of, or that means more in one language. */
export type Form<N> =
  | { kind: "operation"; operator: Operator; operands: readonly N[] }
  /** Has the value of another expression, as a cast does. */
  | { kind: "same"; value: N }
  | { kind: "constant"; value: Value }
  | { kind: "this" }
  /** A field of `this`. */
  | { kind: "field"; name: string }
  /** A function of its parts that the checker must not work out. */
  | { kind: "opaque" }
  | { kind: "unknown" };

/** Where a destructured name gets its value: from a parameter or an expression, through these properties. */
export interface Destructuring<N> {
  readonly source: N;
  readonly path: readonly (string | number)[];
}

/** What the checker needs to know of a language, beyond its `Reader`. */
export interface Dialect<N extends Located> {
  readonly reader: Reader<N>;
  /** Whether a test takes any value, and not only a boolean. */
  readonly hasTruthiness: boolean;
  formOf(node: N): Form<N> | undefined;
  typeOf(node: N): ValueType | undefined;
  /** The function of the file that a call runs. */
  helperOf(call: Call<N>): Callback<N> | undefined;
  /** Whether the call is on `this` without saying so. */
  isOnThis(call: Call<N>): boolean;
  /** The value that a variable from outside the comparator keeps for good. */
  fixedValueOf(variable: Variable<N>): N | undefined;
  destructuringOf(variable: Variable<N>): Destructuring<N> | undefined;
  /** The names that a parameter's pattern declares. */
  variablesOf(parameter: N): readonly Variable<N>[];
  /** Whether the expression is a table that is written out with a different value for each name. */
  isOneToOne(table: N): boolean;
  /** What a statement asserts. */
  assertionOf(statement: N): N | undefined;
}

export interface Comparator<N> {
  readonly callback: Callback<N>;
  /** `compareTo`, whose first argument is `this`. */
  readonly isMethod: boolean;
  /** It may order a set or a map, which finds an element by comparing it with itself. */
  readonly mayServeLookups: boolean;
  /** A missing tie only decides which of the tied elements comes first: nothing throws, and nothing is lost. */
  readonly bearsMissingTie: boolean;
  /** It breaks the ties of a comparator that may have told kinds of element apart, so it meets only those of one kind. */
  readonly meetsOneKind: boolean;
  /** The paths from an element to values that two elements cannot share, or can share unseen. `[]` is the element. */
  readonly distinct: readonly (readonly (string | number)[])[];
}

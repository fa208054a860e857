/**
 * What a language tells the analysis about its code. `N` is the language's own node type: the analysis passes nodes
 * back to the `Reader` and knows of them only where they stand.
 */

import type { Library } from "#analysis/library";

export type Range = readonly [start: number, end: number];

export interface Located {
  readonly range: Range;
}

/** One object for each declared name, so variables compare by identity. */
export interface Variable<N> {
  readonly name: string;
  /** `shared` is a field, or a variable that other files can reach. */
  readonly kind: "local" | "parameter" | "shared";
  /** The declarator or parameter. */
  readonly declarator: N;
  /** The statement that declares it, if one does. */
  readonly statement: N | undefined;
  /** The value that the declaration gives to this very name: none for a destructured one. */
  readonly initializer: N | undefined;
  /** In source order. `x += 1` and `x++` are both a read and a write. */
  readonly reads: readonly N[];
  /** In source order, without the declaration. */
  readonly writes: readonly N[];
  /** It holds so few numbers that counting can wrap it around, as a Java `byte` does. */
  readonly isNarrow?: boolean;
}

export type Constant = boolean | number | bigint | string | null | undefined;

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";

/** `operator` is `===` in scripts and `==` in Java; `loose` is a script's `==`; the rest are Java's methods. */
export type ComparedBy = "operator" | "loose" | "equals" | "Objects.equals" | "equalsIgnoreCase";

/** An expression, seen through parentheses and through type assertions that change no value. */
export type Expression<N> =
  | { kind: "constant"; value: Constant }
  | { kind: "variable"; variable: Variable<N> }
  /** `negate` is a minus before anything but a number: `-1` is a constant. */
  | { kind: "not" | "negate"; operand: N }
  /** `x.id`, and in Java also the accessors `x.getId()`, `x.isId()` and `x.id()`: all have the name `id`. */
  | { kind: "member"; of: N; name: string }
  | { kind: "and" | "or"; left: N; right: N }
  | { kind: "compare"; operator: Comparison; by: ComparedBy; left: N; right: N }
  /** Any other binary operator, as written: `+`, `-`, `|`, `??`. */
  | { kind: "binary"; operator: string; left: N; right: N }
  | { kind: "choice"; test: N; then: N; otherwise: N }
  /** `x = v`, `x += v`, `x ||= v`; `x++` and `x--` have the operators `++` and `--`, and no value. */
  | { kind: "assign"; operator: string; target: N; value: N | undefined }
  /** `xs.length`, `xs.size`, `xs.size()`. */
  | { kind: "size"; of: N }
  | { kind: "is-empty"; of: N }
  /** A library's test that also takes null, such as `CollectionUtils.isEmpty(xs)`, and what it gives if there is an element. */
  | { kind: "element-guard"; list: N; whenFilled: boolean }
  /** `xs[i]` and `xs.get(i)`; `at(0)`, `getFirst()` and `iterator().next()` have the index `first`. */
  | { kind: "element"; of: N; index: N | "first" }
  /** `xs.push(v)`, `xs.add(v)`. */
  | { kind: "append"; target: N; value: N }
  | { kind: "other" };

export type Statement<N> =
  /** Any list of statements: a block, a file, the statements of a `case`. */
  | { kind: "block"; body: readonly N[] }
  | { kind: "expression"; expression: N }
  | { kind: "declare"; variables: readonly Variable<N>[] }
  | { kind: "if"; test: N; then: N; otherwise: N | undefined }
  /** A case without values is the default. Its body is the statements up to the next case, `break` included. */
  | {
      kind: "switch";
      subject: N;
      cases: readonly { values: readonly N[]; body: readonly N[]; fallsThrough: boolean }[];
    }
  /** The target is the loop, switch or labelled statement that the jump leaves or goes on with. */
  | { kind: "break" | "continue"; target: N | undefined }
  | { kind: "labelled"; body: N }
  | { kind: "return"; value: N | undefined }
  | { kind: "throw" }
  | ForEach<N>
  | { kind: "for"; declared: readonly Variable<N>[]; test: N | undefined; updates: readonly N[]; body: N }
  | { kind: "while"; test: N; body: N }
  | { kind: "other" };

/** `for…of`, Java's enhanced `for`, or a statement that calls `forEach` with a function written in place. */
export interface ForEach<N> {
  kind: "for-each";
  source: N;
  /** The name or pattern that receives each element. */
  binding: N | undefined;
  variables: readonly Variable<N>[];
  /** A callback's second parameter. */
  index: Variable<N> | undefined;
  /** A statement, or the expression that is a callback's whole body. */
  body: N;
  callback: N | undefined;
}

/** `receiver.name(args)`, or `name(args)`. */
export interface Call<N> {
  readonly node: N;
  readonly receiver: N | undefined;
  readonly name: string;
  readonly nameRange: Range;
  readonly args: readonly N[];
}

/** A function whose body is in the file: an arrow, a lambda, a method, the one method of an anonymous class. */
export interface Callback<N> {
  readonly node: N;
  /** A parameter that is a pattern, or Java's `_`, has no variable of its own. */
  readonly parameters: readonly { readonly node: N; readonly variable: Variable<N> | undefined }[];
  /** A block, or the expression that is the whole body. */
  readonly body: N;
  /** The expression that it returns, where returning it is all that the body does. */
  readonly result: N | undefined;
}

/** Something that running a node does to the world outside that node. */
export type Effect<N> = { node: N } & (
  | { kind: "write"; variable: Variable<N> | undefined }
  /** Changes the object that `target` evaluates to: `target.x = 1`, `target.add(x)`. */
  | { kind: "mutation"; target: N }
  /** A call that is not known to be pure, and so may do anything. An external one only prints, logs or reads a clock. */
  | { kind: "call"; isExternal?: true }
  | { kind: "throw" }
  /** `await` or `yield` in a script. */
  | { kind: "suspend" }
);

export interface Reader<N extends Located> {
  /** The whole file. */
  readonly text: string;
  /** In source order, with their delimiters. */
  readonly comments: readonly Located[];
  readonly library: Library;

  textOf(node: Located): string;
  parentOf(node: N): N | undefined;
  childrenOf(node: N): readonly N[];
  /** The nearest function, method, lambda or initializer around the node. */
  functionOf(node: N): N | undefined;
  /** Whether the node runs its body again and again: any loop statement. */
  isLoop(node: N): boolean;
  /** The node without the parentheses and value-preserving assertions around it. */
  unwrap(node: N): N;
  expressionOf(node: N): Expression<N>;
  statementOf(node: N): Statement<N>;
  /** The call that the node is, seen through `unwrap`. */
  callOf(node: N): Call<N> | undefined;
  /** The function that the node is, or that it names: a constant, a function of the file, a reference to its method. */
  callbackOf(node: N): Callback<N> | undefined;
  /** The variable whose declaration gives it this very node as its value, seen through `unwrap`. */
  variableInitializedBy(node: N): Variable<N> | undefined;
  /** Whether two expressions are written alike, and their names mean the same variables. */
  same(left: N, right: N): boolean;
  /**
   * What evaluating the node does, without writes to variables declared inside it or changes to objects made inside it.
   * Creating a function does nothing, so pass a function's body to learn what calling it does.
   */
  effectsOf(node: N): readonly Effect<N>[];
}

/** Stands for the element in a shape, such as `§.name`. No code has it outside a literal. */
export const ELEMENT = "§";

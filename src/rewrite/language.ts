import type { Reader, Located, Variable } from "#analysis/syntax";
import type { Code } from "./code.ts";
import type { Edit } from "./edit.ts";
import type { Caveats } from "./verdict.ts";

/** What a language prints and proves for the steps of a rewrite. A proof allows what it knows, and doubts all else. */
export interface Language<N extends Located> {
  readonly reader: Reader<N>;
  /** Whether a callback's parameter may have the name of a local around it. */
  readonly mayShadow: boolean;

  /** The node without parentheses. */
  bare(node: N): N;
  precedenceOf(node: N): number;
  /** The text of code that takes the place of a node, in parentheses if it needs them there. */
  fit(node: N, code: Code): string;
  /** The parentheses that are only there to lay out a node, and that the code in its place can do without. */
  needlessParenthesesOf?(node: N, code: Code): Located | undefined;
  /** Whether `!(a < b)` is `a >= b` for this operand, as it is not for `NaN`. */
  isTotallyOrdered(node: N): boolean;
  /** The edit that makes a call give the opposite answer, and whether the call is the denial of the two. */
  oppositeOf?(node: N): { edit: Edit; isDenial: boolean } | undefined;

  /** The name that a node is, if it stands where a variable can. */
  nameOf(node: N): string | undefined;
  /** What a name means at a place, if the file declares it. */
  variableNamed(name: string, at: N): Variable<N> | undefined;

  callback(parameters: readonly string[], body: Code): Code;
  /** Why these nodes would not compile, or not mean the same, in a callback that runs in the place of `at`. */
  caveatsInCallback(moved: readonly N[], at: N): Caveats;
  /** Why a read of a local would mean something else if it were the local's value, without the declared type. */
  caveatsOfInlining(local: Variable<N>, read: N): Caveats;
  /** Why this kind of code cannot stand in the place of the node. */
  caveatsAt?(node: N, code: Code): Caveats;
  /** What a new statement changes about the function around `at`. */
  caveatsOfStatement?(at: N, code: Code): Caveats;
  /** The statement that declares a variable as before, but with this value. None where its declaration must stay. */
  declaration(variable: Variable<N>, value: Code, at: N): Code | undefined;
  /** Whether `return value` gives the function what it got from this variable, whose declared type then goes. */
  returnsAsDeclared(variable: Variable<N>, value?: Code): boolean;
  /** Whether a function can be called before the code has passed it. */
  isHoisted?(callback: N): boolean;
  /** Whether evaluating it can be seen in no way: it does nothing, costs nothing, loads no class and cannot throw. */
  isFree(node: N): boolean;
}

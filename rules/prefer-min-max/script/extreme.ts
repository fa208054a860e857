import type { Call } from "#analysis/syntax";
import type { Code } from "#rewrite";
import type { Node } from "#script/syntax";

export interface EndOfSort {
  readonly sort: Call<Node>;
  readonly list: Node;
  readonly comparator: Node | undefined;
  readonly end: "first" | "last";
  /** Where the new code is evaluated. */
  readonly at: Node;
  readonly reads: readonly Node[];
}

/** Code that gives the element. */
export interface Extreme {
  readonly call: string;
  readonly code: Code;
}

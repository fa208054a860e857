import type { Call } from "#analysis/syntax";
import type { Caveats, Code, Edit } from "#rewrite";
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

/** Code that gives the element, and the edits that it needs elsewhere. */
export interface Extreme {
  readonly call: string;
  readonly code: Code;
  readonly edits: readonly Edit[];
  readonly caveats: Caveats;
}

import type { Edit } from "./edit.ts";
import type { Caveats } from "./verdict.ts";

export interface Rewrite {
  /** One sentence, such as "Use `some()`." A suggestion shows it, followed by the reasons of its caveats. */
  readonly label: string;
  readonly edits: readonly Edit[];
  readonly caveats: Caveats;
}

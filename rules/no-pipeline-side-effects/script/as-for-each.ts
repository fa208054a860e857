import type { Call } from "#analysis/syntax";
import { type Caveats, replace, type Rewrite } from "#rewrite";
import type { Node } from "#script/syntax";

export function asForEach({ nameRange }: Call<Node>, caveats: Caveats): Rewrite {
  return { label: "Use `forEach()`.", edits: [replace({ range: nameRange }, "forEach")], caveats };
}

/** What TypeScript works out for a local that declares no type. */

import { ancestorsOf, contains, subtreeOf, type Variable } from "#analysis/syntax";
import type { Node, ScriptFile } from "#script/syntax";
import { annotationOf } from "./exact-types.ts";
import { typeOf } from "./type-of.ts";

/** `const next = node.kids.find(p); node = next;` in a loop: each type depends on the other, if `at` becomes the initializer. */
export function makesLocalCircular(file: ScriptFile, local: Variable<Node>, at: Node): boolean {
  if (!file.isTypeScript || annotationOf(local.declarator)) return false;
  const loop = [...ancestorsOf(file, at)].findLast(
    (outer) => /^(?:For|While|DoWhile)\w*Statement$/.test(outer.type) && file.functionOf(outer) === file.functionOf(at),
  );
  if (!loop) return false;
  const parts = [...subtreeOf(file, loop)];
  const dependents = new Set(local.reads.filter((read) => contains(loop, read) && !contains(at, read)));
  for (const read of dependents) {
    if (contains(at, read)) return true;
    for (const outer of ancestorsOf(file, read)) {
      if (outer === loop) break;
      if (outer.type === "VariableDeclarator" && !annotationOf(outer))
        for (const { reads } of file.scopes.declaredBy(outer)) for (const next of reads) dependents.add(next);
      // An assignment narrows only a union.
      if (
        outer.type === "AssignmentExpression" &&
        contains(outer.right, read) &&
        typeOf(file, outer.left, "syntax").isUnion
      )
        for (const part of parts) if (part !== outer.left && file.same(part, outer.left)) dependents.add(part);
    }
  }
  return false;
}

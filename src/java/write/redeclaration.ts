import type { Variable } from "#analysis/syntax";
import { isInferredType, type JavaFile, type JavaNode } from "#java/syntax";
import { claimOfName, type Edit, replace } from "#rewrite";
import { freshName } from "./names.ts";

/** Gives a local another type and a free name, where it is declared. None if it shares its declaration. */
export function redeclare(
  file: JavaFile,
  { statement, declarator }: Variable<JavaNode>,
  type: string,
  names: readonly string[],
): { name: string; edits: Edit[] } | undefined {
  const [written, nameNode] = [statement?.field("type"), declarator.field("name")];
  if (!statement || !written || !nameNode || statement.fields("declarator").length > 1) return undefined;
  const name = names[0] === nameNode.text ? names[0] : freshName(file, statement, ...names);
  const end = declarator.field("dimensions") ?? nameNode;
  const retyping = isInferredType(file, written) ? [] : [replace(written, type)];
  return {
    name,
    edits: [claimOfName(file, statement), ...retyping, { range: [nameNode.range[0], end.range[1]], text: name }],
  };
}

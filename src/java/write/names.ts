import type { Range } from "#analysis/syntax";
import {
  declaredSupertypesOf,
  descendantsOf,
  inheritsField,
  isClassBody,
  isStatementList,
  isVariableName,
  type JavaFile,
  type JavaNode,
  variableNamed,
} from "#java/syntax";

const RESERVED = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try var void
  volatile while yield`.split(/\s+/),
);

/**
 * The first preferred name that is free, or else the first with a number. At an expression the name is for a lambda
 * parameter in it; at a statement it is for a local that lives to the end of the block.
 */
export function freshName(file: JavaFile, at: JavaNode, ...preferred: readonly string[]): string {
  const names = preferred.filter((name) => /^[\p{L}_$]/u.test(name));
  const free = names.find((name) => isFreeName(file, at, name));
  if (free !== undefined) return free;
  for (let suffix = 2; ; suffix++) {
    const name = `${names[0] ?? "value"}${suffix}`;
    if (isFreeName(file, at, name)) return name;
  }
}

/** Whether declaring the name at a place would clash with no local and hide nothing that is used there. */
function isFreeName(file: JavaFile, at: JavaNode, name: string): boolean {
  if (RESERVED.has(name)) return false;
  const visible = variableNamed(file, name, at);
  if (visible && visible.kind !== "shared") return false;
  if (file.nodesOfWord(name, reachOf(at)).some(isVariableName)) return false;
  // Inside a class that is declared there, a field that it inherits would hide the name.
  return !descendantsOf(at).some(
    (node) => isClassBody(node) && inheritsField(file, declaredSupertypesOf(file, node), name),
  );
}

function reachOf(at: JavaNode): Range {
  const list = at.parent;
  if (!list || !isStatementList(list)) return at.range;
  return [at.range[0], (list.parent?.type === "switch_block" ? list.parent : list).range[1]];
}

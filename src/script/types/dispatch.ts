/** What else a method's name may run, by what the file shows. */

import { Memo } from "#analysis/syntax";
import {
  classesOf,
  definitionsIn,
  type FunctionNode,
  isFunction,
  keyOf,
  type Node,
  type ScriptFile,
  subclassesOf,
  unwrap,
} from "#script/syntax";

const assignments = new Memo<ReadonlyMap<string, readonly Node[]>>();

/** The overrides of the method that a callee names, and the values that are assigned to a property of its name. */
export function replacementsOf(file: ScriptFile, callee: Node, method: FunctionNode): Node[] {
  const member = unwrap(callee);
  const name = member.type === "MemberExpression" ? keyOf(member) : undefined;
  if (name === undefined) return [];
  const body = method.parent.parent;
  const subclasses = body?.type === "ClassBody" ? subclassesOf(file, body.parent) : [];
  return [...subclasses.flatMap((subclass) => definitionsIn(subclass, name)), ...(assignedIn(file).get(name) ?? [])];
}

/** The methods of this name in the file's classes. A value of an interface or an unknown type may be one of those. */
export function methodsNamed(file: ScriptFile, name: string): FunctionNode[] {
  return classesOf(file)
    .flatMap((owner) => definitionsIn(owner, name))
    .filter(isFunction);
}

/** Whether the file assigns to a property of this name, on any object. */
export function isAssignedProperty(file: ScriptFile, name: string): boolean {
  return assignedIn(file).has(name);
}

function assignedIn(file: ScriptFile): ReadonlyMap<string, readonly Node[]> {
  return assignments.of(file, "assigned", () => {
    const values = new Map<string, Node[]>();
    for (const { left, right } of file.nodesAt(
      /=(?![=>])(?<=(?:\.#?[\w$]+|["']\])\s*(?:\?\?|\|\||&&)?=)/g,
      "AssignmentExpression",
    )) {
      const name = left.type === "MemberExpression" ? keyOf(left) : undefined;
      const { name: called, receiver } = file.callOf(right) ?? {};
      const isOnlyBound = called === "bind" && !!receiver && file.same(receiver, left);
      if (name !== undefined && !isOnlyBound) values.set(name, [...(values.get(name) ?? []), right]);
    }
    return values;
  });
}

/** What else a method's name may run, by what the file shows. */

import { contains, Memo, originOf } from "#analysis/syntax";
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
const literalMembers = new Memo<readonly Node[]>();

/** What may stand in for the method that a callee names: overrides, look-alikes, and the values that are assigned to a property of its name. */
export function replacementsOf(file: ScriptFile, callee: Node, method: FunctionNode): Node[] {
  const member = unwrap(callee);
  const name = member.type === "MemberExpression" ? keyOf(member) : undefined;
  if (name === undefined) return [];
  const body = method.parent.parent;
  const assigned = assignedIn(file).get(name) ?? [];
  if (body?.type !== "ClassBody" || member.type !== "MemberExpression") return [...assigned];
  // Any object with the same members fits the type of a class that has no private one.
  const owner = originOf(file, member.object);
  const isOpen = !/^(?:This|New)Expression$/.test(owner.type) && !body.body.some(isPrivate);
  const classes = isOpen ? classesOf(file).filter((other) => other !== body.parent) : subclassesOf(file, body.parent);
  const copies = copiesInto(file, owner.type === "NewExpression" ? member.object : undefined, body);
  return [
    ...classes.flatMap((other) => definitionsIn(other, name)),
    ...(isOpen || copies.length > 0 ? literalMembersNamed(file, name) : []),
    // A field that holds a function is there to be replaced, by whatever is copied.
    ...(method.parent.type === "PropertyDefinition" ? copies : []),
    ...assigned,
  ];
}

function isPrivate(member: Node): boolean {
  if (!("key" in member) || Reflect.get(member, "static") === true) return false;
  return member.key.type === "PrivateIdentifier" || /^pr/.test(String(Reflect.get(member, "accessibility")));
}

/** `Object.assign(this, options)` in a class, or the same with an instance of it. */
function copiesInto(file: ScriptFile, instance: Node | undefined, body: Node): Node[] {
  return file.calls("assign").flatMap(({ node, args: [target] }) => {
    if (!target) return [];
    const isOwn = unwrap(target).type === "ThisExpression" && contains(body, node);
    return isOwn || (instance && file.same(target, instance)) ? [node] : [];
  });
}

/** What the file's object literals hold under this name, if it may be a function. */
function literalMembersNamed(file: ScriptFile, name: string): readonly Node[] {
  return literalMembers.of(file, name, () =>
    file
      .nodesAt(new RegExp(`(?<![\\w$.])${name.replace(/\W/g, "\\$&")}(?![\\w$])`, "g"), "Property")
      .filter((part) => part.parent.type === "ObjectExpression" && keyOf(part) === name)
      .map(({ value }) => value)
      .filter((value) => !/Literal$|^(?:Array|Object|Binary|Unary)Expression$/.test(value.type)),
  );
}

/** The methods of this name in the file's classes and object literals. A value of an interface or an unknown type may be one of those. */
export function methodsNamed(file: ScriptFile, name: string): FunctionNode[] {
  return [...classesOf(file).flatMap((owner) => definitionsIn(owner, name)), ...literalMembersNamed(file, name)].filter(
    isFunction,
  );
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

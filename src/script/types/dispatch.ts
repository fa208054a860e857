/** What else a method's name may run, by what the file shows. */

import { returnsOf } from "#analysis/flow";
import { contains, Memo, originOf } from "#analysis/syntax";
import {
  classesOf,
  definitionsIn,
  type FunctionNode,
  isFunction,
  isWritten,
  keyOf,
  type Node,
  type ScriptFile,
  subclassesOf,
  unwrap,
  withWrappers,
} from "#script/syntax";
import { isOnlyRead } from "./added-elements.ts";
import { handedOnBy, isPatched, membersNamed, withAliases } from "./aliases.ts";
import { functionNamedBy } from "./callbacks.ts";
import { isGetterByChecker } from "./checker.ts";

const routes = new Memo<readonly Node[]>();
const literalMembers = new Memo<readonly Node[]>();

/** What may stand in for the method that a callee names: overrides, look-alikes, and the values that are assigned to a property of its name. */
export function replacementsOf(file: ScriptFile, callee: Node, method: FunctionNode): Node[] {
  const member = unwrap(callee);
  const name = member.type === "MemberExpression" ? keyOf(member) : undefined;
  if (name === undefined) return [];
  const body = method.parent.parent;
  const assigned = [...assignedTo(file, name), ...callsNaming(file, name)];
  if (member.type !== "MemberExpression") return assigned;
  const owner = originOf(file, member.object);
  if (body?.type !== "ClassBody") {
    // A variable or a property has the type of its first object, and may be given another.
    if (owner.type === "ObjectExpression") return [...assigned, ...escapesOf(file, owner)];
    const others = [
      ...classesOf(file).flatMap((other) => definitionsIn(other, name)),
      ...literalMembersNamed(file, name),
    ];
    return [...assigned, ...others, ...(body?.type === "ObjectExpression" ? escapesOf(file, body) : [])];
  }
  // Any object with the same members fits the type of a class that has no private one.
  const isOpen = !/^(?:This|New)Expression$/.test(owner.type) && !body.body.some(isPrivate);
  const classes = isOpen ? classesOf(file).filter((other) => other !== body.parent) : subclassesOf(file, body.parent);
  const instances = owner.type === "NewExpression" ? withAliases(file, [owner]) : [];
  const isInstance = (target: Node): boolean =>
    instances.includes(target) || (unwrap(target).type === "ThisExpression" && contains(body, target));
  return [
    ...classes.flatMap((other) => definitionsIn(other, name)),
    ...(isOpen || patchedIn(file).length > 0 ? literalMembersNamed(file, name) : []),
    // A field that holds a function is there to be replaced, by whatever is copied.
    ...(method.parent.type === "PropertyDefinition" ? patchedIn(file).filter(isInstance) : []),
    ...instances.filter((instance) => isPatched(file, instance)),
    ...writesByKey(file).flatMap(({ target, value }) => (isInstance(target) ? [value] : [])),
    ...definitionsIn(body.parent, "constructor").flatMap((node) =>
      isFunction(node) ? returnsOf(file, { node, body: node.body }).flatMap(({ value }) => value ?? []) : [],
    ),
    ...prototypesOf(file, body.parent).flatMap((prototype) => escapesOf(file, prototype)),
    ...("decorators" in method.parent ? ((method.parent.decorators as Node[] | undefined) ?? []) : []),
    ...assigned,
  ];
}

function isPrivate(member: Node): boolean {
  if (!("key" in member) || Reflect.get(member, "static") === true) return false;
  return member.key.type === "PrivateIdentifier" || /^pr/.test(String(Reflect.get(member, "accessibility")));
}

/** What surrounds each use of an object that is not shown to leave its methods alone. */
function escapesOf(file: ScriptFile, object: Node): readonly Node[] {
  function isHarmless(use: Node): boolean {
    const { parent } = use;
    if (parent?.type === "MemberExpression") return keyOf(parent) !== undefined || !isWritten(parent);
    return !!handedOnBy(file, use) || isOnlyRead(file, use) || /^Export|^TS/.test(parent?.type ?? "");
  }

  return routes.of(object, "escapes", () => [
    ...withAliases(file, [object]).flatMap((use) => (isHarmless(use) ? [] : (use.parent ?? []))),
    ...patchedIn(file).filter((target) => unwrap(target).type === "ThisExpression" && contains(object, target)),
    ...file
      .childrenOf(object)
      .flatMap((part) =>
        part.type === "Property" &&
        part.computed &&
        isFunction(part.value) &&
        !file.textOf(part.key).startsWith("Symbol.")
          ? [part.value]
          : [],
      ),
  ]);
}

function prototypesOf(file: ScriptFile, owner: Node): Node[] {
  const classes = [owner, ...subclassesOf(file, owner)];
  return (membersNamed(file, "prototype") ?? []).filter((use) => {
    const variable = use.type === "MemberExpression" ? file.scopes.variableOf(use.object) : undefined;
    return !!variable && classes.includes(variable.initializer ?? variable.declarator);
  });
}

/** The existing objects that `Object.assign` or the like is given. */
function patchedIn(file: ScriptFile): readonly Node[] {
  return routes.of(file, "patched", () =>
    file
      .calls("assign", "set", "defineProperty", "defineProperties", "setPrototypeOf")
      .flatMap(({ args: [target] }) =>
        target && target.type !== "ObjectExpression" && isPatched(file, target) ? [target] : [],
      ),
  );
}

/** `target[key] = value`, where the value is a function or is made by a call. */
function writesByKey(file: ScriptFile): { target: Node; value: Node }[] {
  const writes = routes.of(file, "by key", () => file.nodesAt(/(?<=\] ?)=(?![=>])/g, "AssignmentExpression"));
  return writes.flatMap((write) => {
    if (write.type !== "AssignmentExpression" || write.left.type !== "MemberExpression") return [];
    const mayBeMethod = keyOf(write.left) === undefined && /(?:Function|Call)Expression$/.test(write.right.type);
    return mayBeMethod ? [{ target: write.left.object, value: write.right }] : [];
  });
}

/** `spyOn(object, "name")`, `Object.defineProperty(object, "name", …)` */
function callsNaming(file: ScriptFile, name: string): readonly Node[] {
  return routes.of(file, `"${name}"`, () =>
    file
      .nodesAt(new RegExp(`["']${name.replace(/\W/g, "\\$&")}["']`, "g"), "Literal")
      .flatMap((text) =>
        text.parent.type === "CallExpression" && text.parent.arguments[1] === text ? [text.parent] : [],
      ),
  );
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
  const own = [...classesOf(file).flatMap((owner) => definitionsIn(owner, name)), ...literalMembersNamed(file, name)];
  return [...own, ...assignedTo(file, name)].flatMap((value) => functionNamedBy(file, value) ?? []);
}

/** Whether reading a property may run a getter: one of that name in the file, or one that the checker shows. */
export function mayRunGetter(file: ScriptFile, node: Node): boolean {
  if (node.type !== "MemberExpression") return false;
  const name = keyOf(node)?.replace(/\W/g, "\\$&");
  return (!!name && new RegExp(`\\bget\\s+${name}\\s*\\(`).test(file.text)) || isGetterByChecker(file, node);
}

/** Whether the file assigns to a property of this name, on any object. */
export function isAssignedProperty(file: ScriptFile, name: string): boolean {
  return assignedTo(file, name).length > 0;
}

/** The values that the file assigns to the properties of this name. For a write in a pattern, it is the pattern. */
function assignedTo(file: ScriptFile, name: string): Node[] {
  return (membersNamed(file, name) ?? []).filter(isWritten).flatMap((target) => {
    const write = withWrappers(target).parent ?? target;
    const value = write.type === "AssignmentExpression" ? write.right : write;
    const { name: called, receiver } = file.callOf(value) ?? {};
    return called === "bind" && receiver && file.same(receiver, target) ? [] : [value];
  });
}

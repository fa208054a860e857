/** The classes that the file declares, and their members. A class is known by its body, which anonymous ones have too. */

import { cachedPerKey } from "./cache.ts";
import type { JavaFile } from "./file.ts";
import { fieldsDeclaredIn, writtenSupertypesOf } from "./members.ts";
import type { JavaNode } from "./node.ts";
import { enclosing, isClassBody, isClassDeclaration, parametersOf } from "./tree.ts";
import { writtenTypeOf } from "./type-names.ts";
import type { JavaType } from "./type.ts";
import type { JavaVariable } from "./variables.ts";

/** In a compact source file, the root is the body of the class. */
export function classBodyAround(node: JavaNode): JavaNode {
  return enclosing(node, (ancestor) => isClassBody(ancestor) || !ancestor.parent) ?? node;
}

export function membersOf(body: JavaNode): readonly JavaNode[] {
  if (body.type !== "enum_body") return body.children;
  return body.children.flatMap((child) => (child.type === "enum_body_declarations" ? child.children : [child]));
}

/** The types after `extends` and `implements`, or after the `new` of an anonymous class. */
export function declaredSupertypesOf(file: JavaFile, body: JavaNode): JavaType[] {
  const owner = body.parent;
  if (!owner) return [];
  const written = isClassDeclaration(owner) ? writtenSupertypesOf(owner) : owner.fields("type");
  return written.flatMap((type) => writtenTypeOf(file, type) ?? []);
}

/** The body, then those of its supertypes that the file has. */
export function lineageOf(file: JavaFile, body: JavaNode): readonly JavaNode[] {
  return findLineage(file, body) ?? [body];
}

const findLineage = cachedPerKey((file, body: JavaNode): readonly JavaNode[] | undefined => {
  const bodies = new Set([body]);
  for (const known of bodies) {
    for (const { declaration } of declaredSupertypesOf(file, known)) {
      const inherited = declaration?.field("body");
      if (inherited) bodies.add(inherited);
    }
  }
  return [...bodies];
});

/** A field, enum constant or record component, declared or inherited. */
export function fieldOf(file: JavaFile, body: JavaNode, name: string): JavaVariable | undefined {
  for (const owner of lineageOf(file, body)) {
    const field = fieldsOf(file, owner).get(name);
    if (field && (owner === body || !isPrivate(field.declaration))) return field;
  }
  return undefined;
}

function isPrivate(declaration: JavaNode): boolean {
  return declaration.childOfType("modifiers")?.childOfType("visibility")?.text === "private";
}

const fieldsOf = cachedPerKey(
  (file, body: JavaNode): ReadonlyMap<string, JavaVariable> =>
    new Map(fieldsDeclaredIn(file, body).map((field) => [field.name, field])),
);

/** The methods with this name that the class declares or inherits within the file, its own first. */
export function methodsOf(file: JavaFile, body: JavaNode, name: string): JavaNode[] {
  return lineageOf(file, body).flatMap((owner) => methodsByNameOf(file, owner).get(name) ?? []);
}

export const methodsByNameOf = cachedPerKey((_file, body: JavaNode): ReadonlyMap<string, readonly JavaNode[]> => {
  const methods = new Map<string, JavaNode[]>();
  for (const member of membersOf(body)) {
    if (member.type !== "method_declaration") continue;
    const name = member.field("name")!.text;
    methods.set(name, [...(methods.get(name) ?? []), member]);
  }
  return methods;
});

export function constructorsOf(body: JavaNode): JavaNode[] {
  return membersOf(body).filter(({ type }) => type.endsWith("constructor_declaration"));
}

export function acceptsArgumentCount(method: JavaNode, count: number): boolean {
  const parameters = parametersOf(method);
  return parameters.at(-1)?.type === "spread_parameter" ? count >= parameters.length - 1 : count === parameters.length;
}

/** The classes, interfaces, enums and records declared directly in a file, a class body or a block, by name. */
export const classesDeclaredIn = cachedPerKey((_file, scope: JavaNode): ReadonlyMap<string, JavaNode> => {
  const classes = membersOf(scope).filter(isClassDeclaration);
  return new Map(classes.map((declaration) => [declaration.field("name")!.text, declaration]));
});

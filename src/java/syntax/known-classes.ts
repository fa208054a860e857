/** From a type to what is known of its class: by this file, by the library table, or by another file of the project. */

import { jdkClassOf } from "#java/library";
import { cachedPerKey } from "./cache.ts";
import { classesDeclaredIn, constructorsOf, membersOf, methodsByNameOf } from "./classes.ts";
import type { JavaFile } from "./file.ts";
import { builderClassOf, generatedFieldsOf, generatedMethodsOf } from "./generated-members.ts";
import { fieldDeclaredBy, fieldsDeclaredIn, headerOf, methodDeclaredBy } from "./members.ts";
import type { JavaNode } from "./node.ts";
import type { SourceClass, SourceField, SourceMethod } from "./source-class.ts";
import { typeDeclaredBy, typeOfThis, writtenTypeOf } from "./type-names.ts";
import type { JavaType } from "./type.ts";

/** The class, where the project has its source. The table is preferred, which matters in the JDK's own sources. */
export function sourceClassOf(file: JavaFile, type: JavaType | undefined): SourceClass | undefined {
  if (!type || type.isVariable) return undefined;
  if (type.declaration) return ownClassOf(file, type.declaration);
  return jdkClassOf(type.name) ? undefined : (builderClassOf(type) ?? file.sources.classNamed(type.name));
}

export function isKnownClass(file: JavaFile, type: JavaType | undefined): boolean {
  return !!type && (!!jdkClassOf(type.name) || !!sourceClassOf(file, type));
}

/** The type, then all that it is known to extend, nearest first. Their type arguments are not worked out. */
export function ancestorsOf(file: JavaFile, types: readonly JavaType[]): JavaType[] {
  const found = new Map(types.map((type) => [type.name, type]));
  for (const known of found.values()) {
    for (const supertype of (sourceClassOf(file, known) ?? jdkClassOf(known.name))?.supertypes ?? []) {
      if (supertype && !found.has(supertype.name)) found.set(supertype.name, supertype);
    }
  }
  return [...found.values()];
}

/** The member class that code in a subclass of these types sees under a simple name. */
export function inheritedClassOf(file: JavaFile, supertypes: readonly JavaType[], name: string): JavaType | undefined {
  for (const owner of ancestorsOf(file, supertypes)) {
    const member = sourceClassOf(file, owner)?.memberClass(name);
    if (member && !sourceClassOf(file, member)?.modifiers.includes("private")) return member;
    if (jdkClassOf(`${owner.name}.${name}`)) return { name: `${owner.name}.${name}`, args: [] };
  }
  return undefined;
}

export function inheritsField(file: JavaFile, supertypes: readonly JavaType[], name: string): boolean {
  const fields = ancestorsOf(file, supertypes).map((owner) => sourceClassOf(file, owner)?.field(name));
  return fields.some((field) => field && !field.modifiers.includes("private"));
}

export const ownMethodOf = cachedPerKey((file, method: JavaNode): SourceMethod =>
  methodDeclaredBy(file, method, (type) => writtenTypeOf(file, type)),
);

const ownClassOf = cachedPerKey((file, declaration: JavaNode): SourceClass | undefined => {
  const body = declaration.field("body")!;
  const read = (type: JavaNode): JavaType | undefined => writtenTypeOf(file, type);
  const methodsAt = (nodes: readonly JavaNode[] = []): SourceMethod[] => nodes.map((node) => ownMethodOf(file, node));
  let generated: SourceMethod[] | undefined;
  let fields: Map<string, () => SourceField> | undefined;
  return {
    ...headerOf(declaration, () => undefined),
    // Resolving them may ask for a member class of this very class: `class A implements Task<A.Result>`.
    get supertypes() {
      return supertypesWrittenBy(file, declaration) ?? [];
    },
    methods(name) {
      generated ??= generatedMethodsOf(file, declaration, typeOfThis(file, body)!, read);
      const declared = methodsAt(name === "new" ? constructorsOf(body) : methodsByNameOf(file, body).get(name));
      return [...declared, ...generated.filter((method) => method.name === name)];
    },
    abstractMethods: () =>
      methodsAt(membersOf(body).filter((member) => member.type === "method_declaration" && !member.field("body"))),
    field(name) {
      fields ??= new Map([
        ...generatedFieldsOf(file, declaration).map((field) => [field.name, () => field] as const),
        ...fieldsDeclaredIn(file, body).map(
          (field) => [field.name, () => fieldDeclaredBy(field, typeOfThis(file, body)!, read)] as const,
        ),
      ]);
      return fields.get(name)?.();
    },
    memberClass(name) {
      const member = classesDeclaredIn(file, body).get(name);
      return member && typeDeclaredBy(file, member);
    },
    open: () => ({ file, node: declaration }),
  };
});

const supertypesWrittenBy = cachedPerKey(
  (file, declaration: JavaNode): SourceClass["supertypes"] | undefined =>
    headerOf(declaration, (type) => writtenTypeOf(file, type)).supertypes,
);

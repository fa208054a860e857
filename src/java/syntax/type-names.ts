/** From a type as it is written to the class that it means. */

import { isRepositoryInterface, jdkClassOf, jdkNameOf } from "#java/library";
import { cachedPerFile, cachedPerKey, depthLimited } from "./cache.ts";
import { classesDeclaredIn, declaredSupertypesOf } from "./classes.ts";
import type { JavaFile } from "./file.ts";
import { importsOf, packageOf } from "./imports.ts";
import { inheritedClassOf, inheritsField, sourceClassOf } from "./known-classes.ts";
import type { JavaNode } from "./node.ts";
import { variableNamed } from "./scopes.ts";
import type { FileHeader } from "./source-class.ts";
import { isClassBody, isClassDeclaration, isStatementList } from "./tree.ts";
import { type JavaType, named } from "./type.ts";
import { isInferredType, nameOfTypeParameter, readType, typeParametersOf } from "./written-types.ts";

const MAX_NAME_PARTS = 12;

/** The type that a type node spells. `var` spells none. */
export const writtenTypeOf: (file: JavaFile, node: JavaNode) => JavaType | undefined = cachedPerKey(
  depthLimited((file, node: JavaNode) =>
    readType(node, {
      read: (part) => writtenTypeOf(file, part),
      simple: (name) => (isInferredType(file, name) ? undefined : classNamed(file, name.text, name)),
      member: (outer, name) => memberClassOf(file, outer, name),
    }),
  ),
);

/** The class or type variable that a simple name means at a place. */
export function classNamed(file: JavaFile, name: string, at: JavaNode): JavaType {
  for (let scope: JavaNode | undefined = at; scope; scope = scope.parent) {
    if (scope.type.endsWith("_declaration")) {
      const declaration = typeParametersOf(scope).find((parameter) => nameOfTypeParameter(parameter) === name);
      if (declaration) return { name, args: [], isVariable: true, declaration };
    } else if (isClassBody(scope) || isStatementList(scope) || !scope.parent) {
      const declaration = classesDeclaredIn(file, scope).get(name);
      if (declaration) return typeDeclaredBy(file, declaration);
      const inherited = isClassBody(scope) && inheritedClassOf(file, declaredSupertypesOf(file, scope), name);
      if (inherited) return inherited;
    }
  }
  return importedClassNamed(file, name) ?? named(name);
}

const importedClassNamed = cachedPerKey((file, name: string) => importedClassOf(file, fileHeaderOf(file), name));

/** The class that a simple name means at the top of this file or another: an import beats the package, and that a wildcard. */
export function importedClassOf(file: JavaFile, header: FileHeader, name: string): JavaType | undefined {
  const { packageName, imports, isCompact } = header;
  const single = imports.find((entry) => entry.kind !== "module" && entry.name.endsWith(`.${name}`));
  if (single) return qualifiedClassOf(file, single.name);
  const wildcards = imports.flatMap((entry) => (entry.name.endsWith(".*") ? [entry.name.slice(0, -1)] : []));
  const found = [packageName && `${packageName}.`, ...wildcards, "java.lang."]
    .map((home) => qualifiedClassOf(file, home + name))
    .find(
      (type) =>
        type.declaration ?? jdkClassOf(type.name) ?? (isRepositoryInterface(type.name) || file.sources.has(type.name)),
    );
  const hasJavaBase = isCompact || imports.some((entry) => /^java\.(?:base|se)$/.test(entry.name));
  const known = hasJavaBase ? jdkNameOf(name) : undefined;
  return found ?? (known && /^java\.[a-z.]+\w+$/.test(known) ? named(known) : undefined);
}

export const fileHeaderOf = cachedPerFile((file): FileHeader => ({
  packageName: packageOf(file),
  imports: importsOf(file).map(({ kind, name }) => ({ kind, name })),
  isCompact: isCompactSourceFile(file),
}));

export const isCompactSourceFile = cachedPerFile((file): boolean => !!file.root.childOfType("method_declaration"));

/** The type with a canonical name. It has its declaration if that is in this file. */
export function qualifiedClassOf(file: JavaFile, name: string): JavaType {
  const prefix = packageOf(file) && `${packageOf(file)}.`;
  let declaration: JavaNode | undefined;
  for (const part of name.startsWith(prefix) ? name.slice(prefix.length).split(".") : []) {
    declaration = classesDeclaredIn(file, declaration?.field("body") ?? file.root).get(part);
    if (!declaration) break;
  }
  return declaration ? typeDeclaredBy(file, declaration) : named(name);
}

export function memberClassOf(file: JavaFile, outer: JavaType, name: string): JavaType {
  const member = sourceClassOf(file, outer)?.memberClass(name) ?? inheritedClassOf(file, [outer], name);
  return member ?? qualifiedClassOf(file, `${outer.name}.${name}`);
}

/** The raw type of a class of the file. */
export const typeDeclaredBy = cachedPerKey((file, declaration: JavaNode): JavaType => {
  const names: string[] = [];
  for (let node: JavaNode | undefined = declaration; node; node = node.parent) {
    if (isClassDeclaration(node)) names.unshift(node.field("name")!.text);
  }
  return { name: [packageOf(file), ...names].filter(Boolean).join("."), args: [], declaration };
});

/** The type of `this` in a class body. */
export function typeOfThis(file: JavaFile, body: JavaNode): JavaType | undefined {
  const declaration = body.parent;
  if (!declaration || !isClassDeclaration(declaration)) return undefined;
  const args = typeParametersOf(declaration).map((parameter) =>
    classNamed(file, nameOfTypeParameter(parameter), declaration),
  );
  return { ...typeDeclaredBy(file, declaration), args };
}

/** The class that an expression names, as `Collections` does in `Collections.sort(xs)`. */
export const typeNamedBy = cachedPerKey((file, node: JavaNode): JavaType | undefined => {
  if (node.type.endsWith("_type") || node.type.endsWith("type_identifier")) return writtenTypeOf(file, node);
  const names: string[] = [];
  let head = node;
  for (; head.type === "field_access" && names.length < MAX_NAME_PARTS; head = head.field("object")!) {
    names.unshift(head.field("field")!.text);
  }
  const last = names.at(-1) ?? head.text;
  if (head.type !== "identifier" || !/^\p{Lu}/u.test(last) || variableNamed(file, head.text, head)) return undefined;
  let type = classNamed(file, head.text, head);
  for (const name of names) {
    if (inheritsField(file, [type], name)) return undefined;
    type = memberClassOf(file, type, name);
  }
  // A name in capitals is taken for a constant of another file, unless it is known as a class.
  const isImported = importsOf(file).some(({ kind, name }) => kind === "type" && name === type.name);
  return isImported || /\p{Ll}/u.test(last) || type.declaration || sourceClassOf(file, type) ? type : undefined;
});

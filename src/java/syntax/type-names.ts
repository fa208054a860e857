/** From a type as it is written to the class that it means. */

import { jdkNameOf } from "#java/library";
import { cachedPerFile, cachedPerKey, depthLimited } from "./cache.ts";
import { classesDeclaredIn, lineageOf } from "./classes.ts";
import type { JavaFile } from "./file.ts";
import { importsOf, packageOf } from "./imports.ts";
import type { JavaNode } from "./node.ts";
import { variableNamed } from "./scopes.ts";
import { isClassBody, isClassDeclaration, isStatementList } from "./tree.ts";
import { arrayOf, type JavaType, named, OBJECT } from "./type.ts";

const MAX_NAME_PARTS = 12;

/** The type that a type node spells. `var` spells none. */
export const writtenTypeOf: (file: JavaFile, node: JavaNode) => JavaType | undefined = cachedPerKey(
  depthLimited((file, node: JavaNode) => {
    switch (node.type) {
      case "integral_type":
      case "floating_point_type":
      case "boolean_type":
      case "void_type":
        return named(node.text);
      case "type_identifier":
        return node.text === "var" ? undefined : classNamed(file, node.text, node);
      case "scoped_type_identifier": {
        const outer = writtenTypeOf(file, node.children[0]!);
        return outer && memberClassOf(file, outer, node.children.at(-1)!.text);
      }
      case "generic_type": {
        const raw = writtenTypeOf(file, node.children[0]!);
        return raw && { ...raw, args: node.children[1]!.children.map((arg) => writtenTypeOf(file, arg)) };
      }
      case "array_type":
        return withDimensions(writtenTypeOf(file, node.children[0]!), node.field("dimensions"));
      case "annotated_type":
        return writtenTypeOf(file, node.children.at(-1)!);
      case "wildcard": {
        const last = node.children.at(-1);
        const bound = !last || last.type.endsWith("annotation") ? OBJECT : writtenTypeOf(file, last);
        return bound && { ...bound, wildcard: node.childOfType("super") ? "super" : "extends" };
      }
      default:
        return undefined;
    }
  }),
);

export function withDimensions(element: JavaType | undefined, dimensions: JavaNode | undefined): JavaType | undefined {
  const count = dimensions?.type === "dimensions_expr" ? 1 : (dimensions?.text.match(/\[/g)?.length ?? 0);
  let type = element;
  // The JVM allows 255 dimensions.
  for (let level = 0; level < Math.min(count, 255); level++) type = arrayOf(type);
  return type;
}

/** The class or type variable that a simple name means at a place. */
export function classNamed(file: JavaFile, name: string, at: JavaNode): JavaType {
  for (let scope: JavaNode | undefined = at; scope; scope = scope.parent) {
    if (scope.type.endsWith("_declaration")) {
      const declaration = typeParametersOf(scope).find((parameter) => nameOfTypeParameter(parameter) === name);
      if (declaration) return { name, args: [], isVariable: true, declaration };
    } else if (isClassBody(scope) || isStatementList(scope) || !scope.parent) {
      const declaration = classIn(file, scope, name);
      if (declaration) return typeDeclaredBy(file, declaration);
    }
  }
  return importedClassNamed(file, name);
}

function classIn(file: JavaFile, scope: JavaNode, name: string): JavaNode | undefined {
  for (const owner of isClassBody(scope) ? lineageOf(file, scope) : [scope]) {
    const declaration = classesDeclaredIn(file, owner).get(name);
    if (declaration) return declaration;
  }
  return undefined;
}

const importedClassNamed = cachedPerKey((file, name: string): JavaType => {
  const imports = importsOf(file);
  const single = imports.find((entry) => entry.kind !== "module" && entry.name.endsWith(`.${name}`));
  if (single) return named(single.name);
  const known = jdkNameOf(name);
  if (!known) return named(name);
  const home = known.slice(0, -name.length - 1);
  const hasJavaBase = isCompactSourceFile(file) || imports.some((entry) => /^java\.(?:base|se)$/.test(entry.name));
  const isVisible =
    home === "java.lang" ||
    home === packageOf(file) ||
    imports.some((entry) => entry.name === `${home}.*`) ||
    (hasJavaBase && /^java\.[a-z.]+$/.test(home));
  return named(isVisible ? known : name);
});

/** Such a file has methods outside any class, and imports `java.base` without saying so. */
export const isCompactSourceFile = cachedPerFile((file): boolean => !!file.root.childOfType("method_declaration"));

function memberClassOf(file: JavaFile, outer: JavaType, name: string): JavaType {
  const body = outer.declaration?.field("body");
  const declaration = body && classIn(file, body, name);
  return declaration ? typeDeclaredBy(file, declaration) : named(`${outer.name}.${name}`);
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

export function typeParametersOf(declaration: JavaNode): readonly JavaNode[] {
  return declaration.childOfType("type_parameters")?.children ?? [];
}

export function nameOfTypeParameter(parameter: JavaNode): string {
  return parameter.childOfType("type_identifier")!.text;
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
  const type = names.reduce((outer, name) => memberClassOf(file, outer, name), classNamed(file, head.text, head));
  // A name in capitals is taken for a constant of another file, unless it is known as a class.
  const isImported = importsOf(file).some(({ kind, name }) => kind === "type" && name === type.name);
  return type.declaration || isImported || /\p{Ll}/u.test(last) ? type : undefined;
});

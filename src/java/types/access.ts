import { contains } from "#analysis/syntax";
import {
  descendantsOf,
  enclosing,
  hasModifier,
  isCompactSourceFile,
  type JavaFile,
  type JavaNode,
  type JavaType,
  named,
  packageOf,
  sameType,
  sourceClassOf,
  valueOf,
} from "#java/syntax";
import { isSubtype, supertypesOf } from "./subtyping.ts";
import { typeOf } from "./type-of.ts";

/** A method may give a class that the code at `at` cannot name, and that no lambda there may take or give. */
export function isAccessible(file: JavaFile, type: JavaType | undefined, at: JavaNode): boolean {
  if (!type) return true;
  if (![type.element, ...type.args].every((part) => isAccessible(file, part, at))) return false;
  if (type.declaration) return !!type.isVariable || !isHiddenFrom(file, type.declaration, at);
  const modifiers = sourceClassOf(file, type)?.modifiers;
  if (!modifiers) return true;
  const owner = type.name.slice(0, Math.max(0, type.name.lastIndexOf(".")));
  const isOfPackage = type.name.replace(/(?:^|\.)\p{Lu}.*/u, "") === packageOf(file);
  return (
    (modifiers.includes("public") || (isOfPackage && !modifiers.includes("private"))) &&
    isAccessible(file, named(owner), at)
  );
}

/** A private class, and all within it, belongs to its top-level class. */
function isHiddenFrom(file: JavaFile, declaration: JavaNode, at: JavaNode): boolean {
  const top = enclosing(declaration, ({ parent }) => !!parent && !parent.parent);
  if (!top || contains(top, at) || isCompactSourceFile(file)) return false;
  return hasModifier(declaration, "private") || !!enclosing(declaration, (outer) => hasModifier(outer, "private"));
}

/** `List.of(cat, dog)` holds what the two classes have in common, which may not be accessible. */
export function mayInferInaccessible(file: JavaFile, value: JavaNode): boolean {
  return descendantsOf(valueOf(file, value)).some((node) => {
    const [first, ...others] =
      node.type === "argument_list" ? node.children.flatMap((arg) => typeOf(file, arg) ?? []) : [];
    if (!first || others.every((other) => sameType(first, other))) return false;
    return supertypesOf(file, first).some(
      (shared) => !isAccessible(file, shared, value) && others.every((other) => isSubtype(file, other, shared.name)),
    );
  });
}

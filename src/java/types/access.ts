import { type JavaFile, type JavaType, named, packageOf, sourceClassOf } from "#java/syntax";

/** A method of another file may give a class that this one cannot name, and that no lambda here may take or give. */
export function isAccessible(file: JavaFile, type: JavaType | undefined): boolean {
  if (!type) return true;
  if (![type.element, ...type.args].every((part) => isAccessible(file, part))) return false;
  const modifiers = type.declaration ? undefined : sourceClassOf(file, type)?.modifiers;
  if (!modifiers) return true;
  const owner = type.name.slice(0, Math.max(0, type.name.lastIndexOf(".")));
  const isOfPackage = type.name.replace(/(?:^|\.)\p{Lu}.*/u, "") === packageOf(file);
  return (
    (modifiers.includes("public") || (isOfPackage && !modifiers.includes("private"))) &&
    isAccessible(file, named(owner))
  );
}

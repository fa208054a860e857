/** What a read does beside reading: it may take a lock, refresh an entry, or load a class. */

import {
  argumentsOf,
  classBodyAround,
  hasModifier,
  type JavaFile,
  type JavaNode,
  membersOf,
  sourceClassOf,
  typeNamedBy,
} from "#java/syntax";
import { fieldNamedBy, isSubtype, sourcesOfValue, typeOf } from "#java/types";

/** `forEach` holds the lock of such a collection throughout, and a stream over it does not. */
export function maySynchronize(file: JavaFile, collection: JavaNode): boolean {
  return sourcesOfValue(file, collection).some((value) => {
    const type = typeOf(file, value);
    const isLegacy = ["Vector", "Hashtable", "Properties"].some((name) => isSubtype(file, type, `java.util.${name}`));
    return isLegacy || !!file.callOf(value)?.name.startsWith("synchronized");
  });
}

/** `new LinkedHashMap<>(16, 0.75f, true)`, or a subclass, which is how a cache is written. Its `get` moves the entry. */
export function mayKeepAccessOrder(file: JavaFile, map: JavaNode): boolean {
  return sourcesOfValue(file, map).some((value) => {
    const type = typeOf(file, value);
    const order = value.type === "object_creation_expression" ? argumentsOf(value)[2] : undefined;
    const isSaid = !!order && order.type !== "false";
    return isSubtype(file, type, "java.util.LinkedHashMap") && (isSaid || !!sourceClassOf(file, type));
  });
}

/** The code that reading `Other.FIELD` may set off by loading the class. None where that class cannot be read. */
export function loadingOf(file: JavaFile, access: JavaNode): { file: JavaFile; parts: JavaNode[] } | undefined {
  const owner = access.type === "field_access" ? typeNamedBy(file, access.field("object")!) : undefined;
  const isLoaded = owner?.declaration?.field("body") === classBodyAround(access);
  if (isLoaded || owner?.name.startsWith("java.") || fieldNamedBy(file, access)?.constant) return { file, parts: [] };
  const opened = sourceClassOf(file, owner)?.open();
  const parts = (opened ? membersOf(opened.node.field("body")!) : []).flatMap((member) => {
    const isEnum = opened!.node.type === "enum_declaration";
    if (member.type === "static_initializer" || (isEnum && member.type === "constructor_declaration")) return [member];
    const isStatic =
      member.type === "constant_declaration" ||
      (member.type === "field_declaration" && (isEnum || hasModifier(member, "static")));
    return isStatic || member.type === "enum_constant" ? [member] : [];
  });
  return opened && { file: opened.file, parts };
}

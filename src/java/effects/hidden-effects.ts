/** What a read does beside reading: it may take a lock, or refresh an entry. */

import { argumentsOf, type JavaFile, type JavaNode, sourceClassOf } from "#java/syntax";
import { isSubtype, sourcesOfValue, typeOf } from "#java/types";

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

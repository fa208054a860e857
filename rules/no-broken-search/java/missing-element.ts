import type { JavaFile, JavaNode } from "#java/syntax";
import { isSubtype, typeOf } from "#java/types";

/** The `get()` of another class may count from 1. */
export function throwsAt(file: JavaFile, read: JavaNode, list: JavaNode): boolean {
  return !file.callOf(read) || isSubtype(file, typeOf(file, list), "java.util.List");
}

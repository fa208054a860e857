import type { JavaFile, JavaNode } from "#java/syntax";
import { MAY_SAY_ONLY } from "../wakers.ts";

/** The methods whose names may promise an only element. */
export function namedMethodsOf(file: JavaFile): { name: JavaNode; method: JavaNode }[] {
  return file.nodesAt(MAY_SAY_ONLY, "method_declaration").map((method) => ({ name: method.field("name")!, method }));
}

import type { Call } from "#analysis/syntax";
import { cachedPerKey } from "./cache.ts";
import type { JavaFile } from "./file.ts";
import type { JavaNode } from "./node.ts";
import { argumentsOf, unwrap } from "./tree.ts";

export type JavaCall = Call<JavaNode>;

export function callOf(file: JavaFile, node: JavaNode | undefined): JavaCall | undefined {
  const inner = node && unwrap(node);
  return inner?.type === "method_invocation" ? readInvocation(file, inner) : undefined;
}

const readInvocation = cachedPerKey((_file, node: JavaNode): JavaCall => {
  const name = node.field("name")!;
  return { node, receiver: node.field("object"), name: name.text, nameRange: name.range, args: argumentsOf(node) };
});

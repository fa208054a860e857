import { type Append, mayCollect } from "#analysis/loops";
import { walksOf } from "#java/idioms";
import type { JavaFile, JavaNode } from "#java/syntax";
import type { Finding } from "#rule";
import { collectingLoops } from "../collecting-loops.ts";
import type { MessageId } from "../messages.ts";
import { rewriteCollecting } from "./rewrite.ts";

export function java(file: JavaFile): Iterable<Finding<MessageId>> {
  if (!file.hasWord("add") && !file.hasWord("addAll")) return [];
  return collectingLoops(
    file,
    walksOf(file, mayCollect),
    (expression) => appendOf(file, expression),
    (collecting) => rewriteCollecting(file, collecting),
  );
}

/** `out.add(v)` and `out.addAll(vs)` */
function appendOf(file: JavaFile, expression: JavaNode): Append<JavaNode> | undefined {
  const { receiver: target, name, args: [value, ...others] = [] } = file.callOf(expression) ?? {};
  const addsAtEnd = (name === "add" || name === "addAll") && others.length === 0;
  if (!target || !value || !addsAtEnd) return undefined;
  return { kind: name === "add" ? "one" : "all", target, value };
}

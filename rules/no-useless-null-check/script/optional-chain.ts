import type { Located } from "#analysis/syntax";
import { type Edit, replace } from "#rewrite";
import type { Finding } from "#rule";
import { keyOf, type Node, type NodeOf, type ScriptFile } from "#script/syntax";
import { type Language, redundant, type Use } from "../checks.ts";
import type { MessageId } from "../messages.ts";
import { STAGES } from "./never-null.ts";

/** `result?.length` */
export function optionalChain(
  language: Language<Node>,
  file: ScriptFile,
  use: Use<Node>,
  access: NodeOf<"MemberExpression">,
): Finding<MessageId> | undefined {
  const mark = file.sourceCode.getTokenAfter(access.object, ({ value }) => value === "?.");
  if (!mark) return undefined;
  const edits = [replace(mark, access.computed ? "" : "."), ...laterMarks(file, access)];
  // On a variable, or in `?.[0]?.name`, the mark is a habit, and the code reads the same without it.
  return { ...redundant(language, use, mark, edits), isPedantic: access.computed || use.value.type === "Identifier" };
}

/** The other marks in `result?.map?.(f)?.join("")`, as long as each call gives an array. */
function* laterMarks(file: ScriptFile, first: NodeOf<"MemberExpression">): Generator<Edit> {
  const markAfter = (node: Node): Located => file.sourceCode.getTokenAfter(node, ({ value }) => value === "?.")!;
  for (let access = first; STAGES.includes(keyOf(access) ?? "") && !keyOf(access)!.startsWith("to");) {
    const call: Node = access.parent;
    if (call.type !== "CallExpression" || call.callee !== access) return;
    if (call.optional) yield replace(markAfter(access), "");
    if (call.parent.type !== "MemberExpression" || call.parent.object !== call) return;
    access = call.parent;
    if (access.optional) yield replace(markAfter(call), access.computed ? "" : ".");
  }
}

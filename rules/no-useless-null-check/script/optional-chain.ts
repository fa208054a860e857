import { replace } from "#rewrite";
import type { Finding } from "#rule";
import type { Node, NodeOf, ScriptFile } from "#script/syntax";
import { type Language, redundant, type Use } from "../checks.ts";
import type { MessageId } from "../messages.ts";

/** `result?.length` */
export function optionalChain(
  language: Language<Node>,
  file: ScriptFile,
  use: Use<Node>,
  access: NodeOf<"MemberExpression">,
): Finding<MessageId> | undefined {
  const mark = file.sourceCode.getTokenAfter(access.object, ({ value }) => value === "?.");
  return mark ? redundant(language, use, mark, [replace(mark, access.computed ? "" : ".")]) : undefined;
}

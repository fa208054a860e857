import { binary, type Code, member, not, primary } from "#rewrite";
import { isTested, type Node, type ScriptFile } from "#script/syntax";
import { codeOf, printerOf, swapped } from "#script/write";
import type { Language } from "../checks.ts";

export function languageOf(file: ScriptFile): Language<Node> {
  return {
    reader: file,
    printer: printerOf(file),
    nothing: "`null` or `undefined`",
    isTested,
    isEmptyLike: (other) => other.type === "ArrayExpression" && other.elements.length === 0,
    contentTest: (value, hasContent) =>
      someFor(file, value, hasContent) ??
      binary(member(codeOf(file, value), "length"), hasContent ? ">" : "===", primary("0")),
  };
}

/** `xs.some(p)` for `xs.filter(p)`. */
function someFor(file: ScriptFile, value: Node, hasContent: boolean): Code | undefined {
  const call = file.callOf(value);
  if (call?.name !== "filter" || !call.receiver || file.effectsOf(value).length > 0) return undefined;
  const some = swapped(file, call, "some");
  return hasContent ? some : not(some);
}

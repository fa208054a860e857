import { binary, choice, madeOf, member, Precedence, primary, reindent, replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { Node, NodeOf, ScriptFile } from "#script/syntax";
import { codeOf, replaceExpression } from "#script/write";
import { type Language, redundant, shortForm, type Use } from "../checks.ts";
import type { MessageId } from "../messages.ts";

/** `result ?? other`, `result || other` */
export function deadFallback(
  language: Language<Node>,
  file: ScriptFile,
  use: Use<Node>,
  node: NodeOf<"LogicalExpression">,
): Finding<MessageId> {
  const { value, method, caveats } = use;
  const operator = file.sourceCode.getTokenAfter(node.left, (token) => token.value === node.operator) ?? node.right;
  const at = { range: [operator.range[0], node.range[1]] } as const;
  const kept = codeOf(file, node.left);
  const whole = kept.precedence === Precedence.primary ? parenthesesOf(file, node) : undefined;
  const dropped = [
    whole
      ? replace(whole, madeOf([kept], reindent(file.text, kept.text, node.range[0], whole.range[0])))
      : replaceExpression(file, node, kept),
  ];
  if (language.isEmptyLike(node.right, value)) return redundant(language, use, at, dropped);
  const test = binary(member(kept, "length"), ">", primary("0"));
  const rewrites = [
    value.type === "Identifier" && {
      label: "Test for an empty result.",
      edits: [replaceExpression(file, node, choice(test, kept, codeOf(file, node.right)))],
      caveats: [suggestOnly("An empty one then gives the fallback."), ...caveats],
    },
    {
      label: "Drop the fallback.",
      edits: dropped,
      caveats: [suggestOnly("An empty result stays as it is."), ...caveats],
    },
  ];
  return {
    at,
    messageId: "deadFallback",
    data: { method, nothing: language.nothing, test: shortForm(file, value, test) },
    rewrites,
  };
}

/** The parentheses in `(result ?? []).length`. */
function parenthesesOf({ sourceCode, text }: ScriptFile, node: Node): { range: [number, number] } | undefined {
  if (node.parent?.type !== "MemberExpression" || node.parent.object !== node) return undefined;
  const [open, close] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)];
  const touchesWord = !!open && /[\w$]/.test(text.charAt(open.range[0] - 1));
  return open && close && !touchesWord ? { range: [open.range[0], close.range[1]] } : undefined;
}

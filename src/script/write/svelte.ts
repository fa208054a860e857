import { contains, type Located } from "#analysis/syntax";
import { reportOnly, type Rewrite, verdictOf } from "#rewrite";
import type { Node, NodeOf, ScriptFile } from "#script/syntax";

const IN_MARKUP = reportOnly("It would add code to the component's markup.");

type Statements = NodeOf<"Program">["body"];

interface ScriptElement extends Located {
  readonly body: Statements;
  readonly startTag: Located;
  readonly endTag: Located;
}

/** The statements of the file, or in a Svelte component those of the `<script>` around a place. */
export function topLevelAround(file: ScriptFile, at: Located): Statements {
  const { body } = file.sourceCode.ast;
  const parts: readonly { type: string }[] = isSvelte(body[0]) ? body : [];
  return parts.filter(isScriptElement).find((script) => contains(script, at))?.body ?? body;
}

/** The statements of the file, or of all the scripts of a Svelte component. */
export function topLevelsOf(file: ScriptFile): Statements {
  return file.sourceCode.ast.body.flatMap((part: Statements[number] | { type: string }) =>
    isScriptElement(part) ? part.body : (part as Statements[number]),
  );
}

/** The top level of a Svelte component is markup, so what a rewrite puts there would be shown as text. */
export function keptOutOfMarkup(file: ScriptFile, rewrite: Rewrite, at: Located): Rewrite {
  if (!isSvelte(file.sourceCode.ast.body[0])) return rewrite;
  const [start, end] = codeAround(file, at).range;
  const staysInside = rewrite.edits.every(({ range }) => start <= range[0] && range[1] <= end);
  return staysInside || verdictOf(rewrite.caveats) === "report" ? rewrite : { ...rewrite, caveats: [IN_MARKUP] };
}

/** The content of the `<script>` around a place, or else the whole expression that the markup holds there. */
function codeAround(file: ScriptFile, at: Located): Located {
  let expression = at;
  let node: Node | null | undefined = file.nodeAt(at.range[0]);
  for (; node?.parent; node = node.parent) {
    if (isScriptElement(node)) return { range: [node.startTag.range[1], node.endTag.range[0]] };
    if (!isSvelte(node)) expression = node;
  }
  return expression;
}

function isSvelte(node: { type: string } | undefined): boolean {
  return node?.type.startsWith("Svelte") ?? false;
}

function isScriptElement(node: { type: string }): node is { type: string } & ScriptElement {
  return node.type === "SvelteScriptElement";
}

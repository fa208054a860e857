/** `a.name - b.name`. Text that holds a number can be subtracted, so the code has to show that this holds words. */

import { formsOf } from "#analysis/lists";
import { type Callback, contains, originOf, subtreeOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { call, quote } from "#rewrite";
import type { Finding } from "#rule";
import { isOptionalChain, keyOf, type Node, type ScriptFile } from "#script/syntax";
import { mayBeArray, typeOf } from "#script/types";
import { printerOf, replaceExpression } from "#script/write";
import type { MessageId } from "../messages.ts";
import { ORDER_CHANGES } from "../repair.ts";

export function* subtractedTexts(file: ScriptFile): Generator<Finding<MessageId>> {
  const reported = new Set<Node>();
  for (const { receiver, args } of file.calls("sort", "toSorted")) {
    const comparator = args[0] && file.callbackOf(args[0]);
    if (!receiver || !comparator) continue;
    for (const node of subtreeOf(file, comparator.body)) {
      if (node.type !== "BinaryExpression" || node.operator !== "-" || reported.has(node)) continue;
      const sides = [node.left, node.right].map((side) => wordsIn(file, comparator, receiver, side));
      if (sides.includes(undefined) || !mayBeArray(file, receiver)) continue;
      reported.add(node);
      const printer = printerOf(file);
      const code = call(printer.code(node.left), "localeCompare", printer.code(node.right));
      const rewrite = {
        label: "Use `localeCompare()`.",
        edits: [replaceExpression(file, node, code)],
        caveats: [ORDER_CHANGES],
      };
      yield {
        at: node,
        messageId: "textSubtracted",
        data: { key: quote(file.textOf(node.left)) },
        rewrites: [!isOptionalChain(node.left) && !isOptionalChain(node.right) && rewrite],
        isPedantic: sides.includes("named"),
      };
    }
  }
}

function wordsIn(file: ScriptFile, comparator: Callback<Node>, list: Node, side: Node): "shown" | "named" | undefined {
  const value = originOf(file, side);
  if (/^to(?:Locale)?(?:Lower|Upper)Case$/.test(file.callOf(value)?.name ?? "")) return "shown";
  const read = file.expressionOf(value);
  const element = variableOf(file, read.kind === "member" ? read.of : value);
  if (!element || !comparator.parameters.some(({ node }) => contains(node, element.declarator))) return undefined;
  if (!/^(?:string|unknown)$/.test(typeOf(file, value).kind)) return undefined;
  const isWhole = comparator.parameters.some(({ variable }) => variable === element);
  const name = read.kind === "member" ? read.name : isWhole ? undefined : element.name;
  const samples = samplesOf(file, list, name);
  if (samples.length > 0) return samples.every((sample) => isWords(file, sample)) ? "shown" : undefined;
  return says(name, "words") ? "shown" : says(name, "text") ? "named" : undefined;
}

/** The elements, or one property of each, where the list is written out. */
function samplesOf(file: ScriptFile, list: Node, name: string | undefined): Node[] {
  const literal = [...formsOf(file, list)].map((form) => file.unwrap(form)).at(-1);
  const isMapped = [...formsOf(file, list)].some((form) =>
    /^(?:map|from|keys|entries)$/.test(file.callOf(form)?.name ?? ""),
  );
  if (literal?.type !== "ArrayExpression" || isMapped) return [];
  return literal.elements.flatMap((element): Node[] => {
    if (!element || element.type === "SpreadElement") return [];
    if (name === undefined) return [element];
    const parts = element.type === "ObjectExpression" ? element.properties : [];
    return parts.flatMap((part) => (part.type === "Property" && keyOf(part) === name ? [part.value] : []));
  });
}

function isWords(file: ScriptFile, node: Node): boolean {
  const expression = file.expressionOf(node);
  return (
    expression.kind === "constant" && typeof expression.value === "string" && Number.isNaN(Number(expression.value))
  );
}

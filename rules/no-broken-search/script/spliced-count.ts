import { type Call, callGiven, fromName, usesOfValue, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { insertAt, replace } from "#rewrite";
import type { Finding } from "#rule";
import { keyOf, type Node, type ScriptFile } from "#script/syntax";
import type { MessageId } from "../messages.ts";

/** `xs.splice(index, index + 1)`, and `xs.splice(index)` in a function that is named for removing one element. */
export function* splicedCount(file: ScriptFile, search: Call<Node>): Generator<Finding<MessageId>> {
  for (const index of usesOfValue(file, search.node)) {
    const splice = callGiven(file, index);
    if (splice?.name !== "splice" || splice.args[0] !== index || !splice.receiver || !search.receiver) continue;
    const [, count] = splice.args;
    const isWrong = count
      ? isEndOf(file, count, index)
      : splice.node.parent?.type === "ExpressionStatement" && says(nameAround(file, index), "removes-one");
    if (!isWrong || !file.same(splice.receiver, search.receiver)) continue;
    yield {
      at: fromName(splice),
      messageId: "splicedCount",
      data: {
        outcome: count ? "its second argument is a count, not an end" : "with no count it removes all that follows too",
      },
      rewrites: [
        {
          label: "Remove one element.",
          edits: [count ? replace(count, "1") : insertAt(index.range[1], ", 1")],
          caveats: [],
        },
      ],
    };
  }
}

function isEndOf(file: ScriptFile, count: Node, index: Node): boolean {
  const sum = file.expressionOf(count);
  const start = sum.kind === "binary" && sum.operator === "+" && file.textOf(sum.right) === "1" ? sum.left : count;
  return !!variableOf(file, index) && file.same(start, index);
}

function nameAround(file: ScriptFile, node: Node): string | undefined {
  const owner = file.functionOf(node);
  if (owner?.type === "FunctionDeclaration") return owner.id?.name;
  const holder = owner?.parent;
  if (holder?.type === "AssignmentExpression" && holder.left.type === "MemberExpression") return keyOf(holder.left);
  return holder && "key" in holder ? file.textOf(holder.key) : owner && file.variableInitializedBy(owner)?.name;
}

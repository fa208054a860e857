/** Rewrites of insertion at the front, which put the result in order once, after the loop. */

import { isConstant, originOf, subtreeOf, variableOf } from "#analysis/syntax";
import {
  argumentsOf,
  importType,
  importTypes,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  jumpTargetOf,
} from "#java/syntax";
import { isNeverNull, typeOf } from "#java/types";
import { freshName } from "#java/write";
import { claimOfName, insertLinesAfter, insertLinesBefore, replace, type Rewrite, suggestOnly } from "#rewrite";
import { type FrontInsertions, unobservedLoopOf } from "../front-insertions.ts";

export function reversedOnce(file: JavaFile, group: FrontInsertions<JavaNode>): Rewrite | undefined {
  const list = variableOf(file, group.result);
  const loop = unobservedLoopOf(file, group, { maySeeSize: true });
  if (!list || !loop || !mayEnd(file, loop) || !startsEmpty(file, list.initializer)) return undefined;
  if (group.calls.some(({ name }) => name === "addAll")) return undefined;
  const collections = importType(file, "java.util.Collections");
  return {
    label: "Append with `add()`, and reverse once.",
    edits: [
      ...collections.edits,
      ...group.calls.map((call) => replace({ range: [call.nameRange[0], valueStartOf(call)] }, "add(")),
      insertLinesAfter(file.text, loop, [`${collections.name}.reverse(${list.name});`]),
    ],
    caveats: [],
  };
}

function valueStartOf({ args, node }: JavaCall): number {
  return (args.at(-1) ?? node).range[0];
}

function startsEmpty(file: JavaFile, creation: JavaNode | undefined): boolean {
  if (creation?.type !== "object_creation_expression" || creation.childOfType("class_body")) return false;
  return argumentsOf(creation).every(
    (arg) => typeOf(file, arg)?.name === "int" || file.expressionOf(arg).kind === "size",
  );
}

/** A statement after a loop that cannot end does not compile. */
function mayEnd(file: JavaFile, statement: JavaNode): boolean {
  const view = file.statementOf(statement);
  const loop = view.kind === "labelled" ? view.body : statement;
  if (!file.isLoop(loop) || loop.type === "enhanced_for_statement") return true;
  const test = loop.field("condition");
  const leavesLoop = (node: JavaNode): boolean => node.type === "break_statement" && jumpTargetOf(node) === loop;
  const isEndless = !test || isConstant(file, originOf(file, test), true);
  return !isEndless || [...subtreeOf(file, loop)].some(leavesLoop);
}

/** Reversing the builder would turn each part round, and split or join surrogate pairs. */
export function joinedOnce(file: JavaFile, group: FrontInsertions<JavaNode>): Rewrite | undefined {
  const builder = variableOf(file, group.result);
  const loop = unobservedLoopOf(file, group, { maySeeSize: false });
  if (!builder || !loop || !mayEnd(file, loop) || builder.initializer?.type !== "object_creation_expression")
    return undefined;
  const { names, edits: imports } = importTypes(file, ["java.util.Deque", "java.util.ArrayDeque"]);
  const parts = freshName(file, loop, "parts", "pieces");
  return {
    label: "Gather the parts in a deque, and insert them at once.",
    edits: [
      ...imports,
      claimOfName(file, loop),
      insertLinesBefore(file.text, loop, [`${names[0]}<String> ${parts} = new ${names[1]}<>();`]),
      ...group.calls.map(({ node, args }) => replace(node, `${parts}.addFirst(${asText(file, args[1] ?? node)})`)),
      insertLinesAfter(file.text, loop, [`${builder.name}.insert(0, String.join("", ${parts}));`]),
    ],
    caveats: [suggestOnly("This pays only for many thousands of parts: a short text is moved faster.")],
  };
}

function asText(file: JavaFile, value: JavaNode): string {
  const plainCharacter = /^'([^"\\])'$/.exec(value.text)?.[1];
  if (plainCharacter) return `"${plainCharacter}"`;
  const isText = typeOf(file, value)?.name === "java.lang.String" && isNeverNull(file, value);
  return isText ? value.text : `String.valueOf(${value.text})`;
}

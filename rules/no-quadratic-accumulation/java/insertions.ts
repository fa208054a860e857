/** `list.add(0, x)` and `builder.insert(0, s)`, once for each element. */

import { isBrief, repetitionsAround } from "#analysis/loops";
import { callOn, fromName, isConstant, originOf, subtreeOf, variableOf } from "#analysis/syntax";
import {
  argumentsOf,
  importType,
  importTypes,
  type JavaCall,
  type JavaFile,
  type JavaNode,
  jumpTargetOf,
  valueOf,
} from "#java/syntax";
import { isNeverNull, typeOf } from "#java/types";
import { freshName } from "#java/write";
import { insertLinesAfter, insertLinesBefore, quote, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import { type FrontInsertions, frontInsertionsAmong, unobservedLoopOf } from "../front-insertions.ts";
import type { GrowthLanguage } from "../growth.ts";
import type { MessageId } from "../messages.ts";

type Insertions = FrontInsertions<JavaNode>;

const ARRAY_LIST = /^java\.util\.(?:ArrayList|Vector|Stack)$/;
const BUILDER = /^java\.lang\.StringBu(?:ilder|ffer)$/;
const BETTER_FOR_LIST = "`add()` and one `Collections.reverse()`, or a deque";
const BETTER_FOR_BUILDER = "a deque of the parts, joined once";

export function* insertions(file: JavaFile, language: GrowthLanguage<JavaNode>): Generator<Finding<MessageId>> {
  const calls = file.calls("add", "addAll", "addFirst", "insert").filter((call) => isAtFront(file, call));
  const intoLists = calls.filter(({ name }) => name !== "insert");
  const intoTexts = calls.filter(({ name }) => name === "insert");
  // The text of a path is moved faster than its parts are gathered.
  const groups = [
    ...frontInsertionsAmong(language, intoLists),
    ...frontInsertionsAmong({ ...language, ancestorPaths: false }, intoTexts),
  ];
  for (const group of groups) {
    const [first] = group.calls;
    if (isMadeAs(file, group.result, BUILDER)) yield findingOf(first, joinedOnce(file, group));
    else if (isMadeAs(file, group.result, ARRAY_LIST)) yield findingOf(first, reversedOnce(file, group));
  }
  for (const call of calls) {
    const [repetition] = repetitionsAround(language, call.node);
    if (repetition?.call && fillsContainerOf(file, repetition.call, call) && !isBrief(language, repetition)) {
      yield findingOf(call, undefined);
    }
  }
}

function isAtFront(file: JavaFile, { name, args }: JavaCall): boolean {
  return name === "addFirst" ? args.length === 1 : args.length === 2 && isConstant(file, args[0], 0);
}

function isMadeAs(file: JavaFile, node: JavaNode, className: RegExp): boolean {
  return [node, valueOf(file, node)].some((each) => className.test(typeOf(file, each)?.name ?? ""));
}

/** `collect(ArrayList::new, (list, x) -> list.add(0, x), …)`, and the same in `Collector.of`. */
function fillsContainerOf(
  file: JavaFile,
  { name, args: [supplier, accumulator] }: JavaCall,
  insertion: JavaCall,
): boolean {
  if ((name !== "collect" && name !== "of") || !supplier || !accumulator) return false;
  const container = file.callbackOf(accumulator)?.parameters[0]?.variable;
  const isFirstUse = container?.reads.map((read) => callOn(file, read)).find((call) => call && isAtFront(file, call));
  return isFirstUse === insertion && /\b(?:ArrayList|Vector|StringBuilder|StringBuffer)\b/.test(supplier.text);
}

function findingOf(call: JavaCall, rewrite: Rewrite | undefined): Finding<MessageId> {
  const data = {
    better: call.name === "insert" ? BETTER_FOR_BUILDER : BETTER_FOR_LIST,
    call: call.name === "addFirst" ? "addFirst()" : `${call.name}(0, …)`,
    result: quote(call.receiver?.text ?? ""),
  };
  return { at: fromName(call), messageId: "shifts", data, rewrites: [rewrite] };
}

function reversedOnce(file: JavaFile, group: Insertions): Rewrite | undefined {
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
function joinedOnce(file: JavaFile, group: Insertions): Rewrite | undefined {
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

/** A stream that is run to its end for its first or its last element. */

import type { Questions } from "#analysis/lists";
import { callOn, contains, fromName, userOf } from "#analysis/syntax";
import { insertStageBefore, keepsLast, removeStep } from "#java/idioms";
import { importType, isInferredType, type JavaFile, type JavaNode } from "#java/syntax";
import { isSubtype, typeOf } from "#java/types";
import { codeOf, fitInto } from "#java/write";
import { call, choice, type Code, type Edit, insertAt, primary, replace, suggestOnly } from "#rewrite";
import type { Shortcut } from "./shortcut.ts";
import { canStopEarly, type TerminatedStream } from "./terminated-stream.ts";

/** `xs.stream().reduce((a, b) -> b)` on a list, which knows its last element. */
export function lastElement(file: JavaFile, pipeline: TerminatedStream): Shortcut | undefined {
  const { stream, stages, terminal } = pipeline;
  const list = stream.collection;
  if (!list || !terminal.receiver || !keepsLast(file, terminal) || !contains(terminal.node, list)) return undefined;
  const isEachOnItsOwn = stages.every(({ name }) => /^(?:filter|map|mapTo\w+|boxed)$/.test(name));
  if (!isEachOnItsOwn || !isSubtype(file, typeOf(file, list), "java.util.List")) return undefined;
  const hasView = file.mayCall("java.util.List", "reversed") || file.text.includes("com.google.common.collect");
  const fromEnd = { messageId: "fromEnd", caveats: [], isPedantic: !hasView } as const;
  const findFirst = [insertStageBefore(file, terminal, "findFirst()"), removeStep(terminal)];
  if (file.mayCall("java.util.List", "reversed")) {
    return { ...fromEnd, call: "reversed()", edits: [insertAt(list.range[1], ".reversed()"), ...findFirst] };
  }
  if (file.libraries.includes("guava")) {
    const owner = importType(file, `com.google.common.collect.${stages.length === 0 ? "Streams" : "Lists"}`);
    const edits =
      stages.length === 0
        ? [replace(terminal.node, `${owner.name}.findLast(${terminal.receiver.text})`)]
        : [replace(list, `${owner.name}.reverse(${list.text})`), ...findFirst];
    const call = stages.length === 0 ? "Streams.findLast()" : "Lists.reverse()";
    return { ...fromEnd, call, edits: [...owner.edits, ...edits] };
  }
  if (stages.length > 0 || file.effectsOf(list).length > 0) return undefined;
  return { ...fromEnd, call: "get(size() - 1)", ...byIndex(file, terminal.node, list) };
}

function byIndex(file: JavaFile, optional: JavaNode, list: JavaNode): Pick<Shortcut, "edits" | "caveats"> {
  const put = (node: JavaNode, code: Code): Edit => replace(node, fitInto(file, node, code));
  const receiver = codeOf(file, list);
  const isEmpty = call(receiver, "isEmpty");
  const last = call(receiver, "get", `${call(receiver, "size").text} - 1`);
  const { name = "", node = optional, args: [fallback] = [] } = callOn(file, optional) ?? {};
  if (name === "orElse" && fallback) {
    const caveats = [
      suggestOnly("A null at the end then no longer throws, and the fallback is worked out only if needed."),
    ];
    return { edits: [put(node, choice(isEmpty, codeOf(file, fallback), last))], caveats };
  }
  if ((name === "get" || name === "orElseThrow") && !fallback) {
    return {
      edits: [put(node, last)],
      caveats: [suggestOnly("An empty list then throws `IndexOutOfBoundsException`.")],
    };
  }
  // Elsewhere nothing would give `Optional.empty()` its type.
  const holder = file.variableInitializedBy(optional);
  const isReturned =
    userOf(file, optional)?.type === "return_statement" && file.functionOf(optional)?.type === "method_declaration";
  if (!isReturned && (!holder || isInferredType(file, holder.statement?.field("type"))))
    return { edits: undefined, caveats: [] };
  const type = importType(file, "java.util.Optional");
  const owner = primary(type.name);
  const value = choice(isEmpty, call(owner, "empty"), call(owner, "of", last));
  return { edits: [...type.edits, put(optional, value)], caveats: [] };
}

/** `collect(toList()).get(0)` */
export function firstElement(
  file: JavaFile,
  pipeline: TerminatedStream,
  { holder, asked: [read] }: Questions<JavaNode>,
): Shortcut | undefined {
  const { terminal, isSet } = pipeline;
  if (holder || read?.kind !== "element" || read.index !== 0) return undefined;
  if (isSet || terminal.name === "toArray" || !canStopEarly(pipeline)) return undefined;
  const take = file.mayCall("java.util.Optional", "orElseThrow") ? "orElseThrow()" : "get()";
  return {
    call: "findFirst()",
    edits: [replace(fromName(terminal, read.node), `findFirst().${take}`)],
    caveats: [suggestOnly("No element then throws `NoSuchElementException`, and a null one throws too.")],
  };
}

/** A reorder of a list that cannot be changed. */

import { returnsOf } from "../../src/analysis/returns.ts";
import { ancestorsOf, contains, fromName, placeOf, precedes, variableOf } from "../../src/analysis/tree.ts";
import { suggestOnly } from "../../src/analysis/verdict.ts";
import type { JavaCall } from "../../src/java/calls.ts";
import type { JavaFile } from "../../src/java/file.ts";
import { importType } from "../../src/java/imports.ts";
import type { JavaNode } from "../../src/java/node.ts";
import type { Sort } from "../../src/java/sorts.ts";
import { isCollectorCall } from "../../src/java/streams.ts";
import { hasModifier } from "../../src/java/tree.ts";
import { isStaticCall, ownMethodsOf, streamKindOf, typeOf } from "../../src/java/types.ts";
import { writerOf } from "../../src/java/variables.ts";
import { insertAt } from "../../src/rewrite/edit.ts";
import type { Rewrite } from "../../src/rewrite/rewrite.ts";
import type { Finding } from "../../src/rule/definition.ts";
import type { MessageId } from "./index.ts";

const LONGEST_TRAIL = 6;

export function reorderOfUnmodifiable(file: JavaFile, { call, kind, subject }: Sort): Finding<MessageId> | undefined {
  const value = kind === "list" ? valueAt(file, subject) : undefined;
  const maker = value && unmodifiableMakerOf(file, value, 0);
  if (!value || !maker || expectsFailure(file, call.node)) return undefined;
  return {
    at: fromName(call),
    messageId: "unmodifiable",
    data: { maker, method: call.name },
    rewrites: [copying(file, subject, value)],
  };
}

/** The value that a variable surely has at a read: its only one, or that of the last assignment on the way there. */
function valueAt(file: JavaFile, read: JavaNode): JavaNode | undefined {
  const variable = variableOf(file, read);
  if (!variable) return file.unwrap(read);
  const { writes, initializer, kind, statement } = variable;
  const isOpenField = kind === "shared" && !hasModifier(statement, "final") && !hasModifier(statement, "private");
  if (writes.length === 0) return isOpenField ? undefined : initializer;
  const last = writes.findLast((write) => precedes(write, read));
  const assignment = last && writerOf(last);
  const place = assignment && placeOf(file, assignment);
  if (kind === "shared" || !place || place.statement !== assignment.parent || !contains(place.block, read))
    return undefined;
  const loops = [...ancestorsOf(file, read)].filter((outer) => file.isLoop(outer) && !contains(outer, assignment));
  return loops.length === 0 ? assignment.field("right") : undefined;
}

function unmodifiableMakerOf(file: JavaFile, value: JavaNode, depth: number): string | undefined {
  if (depth > LONGEST_TRAIL) return undefined;
  const call = file.callOf(value);
  if (!call) {
    const earlier = variableOf(file, value) && valueAt(file, value);
    return earlier && unmodifiableMakerOf(file, earlier, depth + 1);
  }
  const [method, ...overloads] = ownMethodsOf(file, call);
  const body = method && overloads.length === 0 ? method.field("body") : undefined;
  if (!method || !body) return libraryMakerOf(file, call);
  const results = returnsOf(file, { node: method, body });
  const isUnmodifiable = results.every((result) => result.value && unmodifiableMakerOf(file, result.value, depth + 1));
  return results.length > 0 && isUnmodifiable ? call.name : undefined;
}

function libraryMakerOf(file: JavaFile, call: JavaCall): string | undefined {
  const { name, receiver, args } = call;
  const [first] = args;
  if (name === "toList") return receiver && !first && streamKindOf(file, receiver) ? "Stream.toList" : undefined;
  if (name === "collect") {
    const collector = first && file.callOf(first)?.name;
    return collector === "toImmutableList" || isCollectorCall(file, first, "toUnmodifiableList")
      ? collector
      : undefined;
  }
  if (name === "unmodifiableList") return isStaticCall(file, call, "java.util.Collections") ? name : undefined;
  if (name !== "of" && name !== "copyOf") return undefined;
  if (isStaticCall(file, call, "java.util.List")) return `List.${name}`;
  return isStaticCall(file, call, "com.google.common.collect.ImmutableList") ? `ImmutableList.${name}` : undefined;
}

/** A test that the list is unmodifiable. */
function expectsFailure(file: JavaFile, reorder: JavaNode): boolean {
  return [...ancestorsOf(file, reorder)].some((outer) =>
    outer.type === "try_statement"
      ? outer.children.some(({ type, text }) => type === "catch_clause" && text.includes("UnsupportedOperation"))
      : outer.type === "method_invocation" && /^(?:assert|expect).*Throw|ExceptionOfType/.test(outer.text.slice(0, 60)),
  );
}

/** Copies the list where a variable that may hold an `ArrayList` gets it. */
function copying(file: JavaFile, list: JavaNode, value: JavaNode): Rewrite | undefined {
  const variable = variableOf(file, list);
  const isAssignable =
    typeOf(file, list)?.name === "java.util.List" || variable?.statement?.field("type")?.text === "var";
  if (!variable || variable.kind === "shared" || !isAssignable) return undefined;
  const { name, edits } = importType(file, "java.util.ArrayList");
  return {
    label: "Copy it into an `ArrayList`.",
    edits: [...edits, insertAt(value.range[0], `new ${name}<>(`), insertAt(value.range[1], ")")],
    caveats: [suggestOnly("It then no longer throws.")],
  };
}

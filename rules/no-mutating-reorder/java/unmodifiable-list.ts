/** A reorder of a list that cannot be changed. */

import { ancestorsOf, fromName, variableOf } from "#analysis/syntax";
import { type Sort, unmodifiableOriginOf } from "#java/idioms";
import { importType, isInferredType, type JavaFile, type JavaNode } from "#java/syntax";
import { typeOf } from "#java/types";
import { insertAt, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";

export function unmodifiableList(file: JavaFile, { call, kind, subject }: Sort): Finding<MessageId> | undefined {
  const origin = kind === "list" ? unmodifiableOriginOf(file, subject) : undefined;
  if (!origin || expectsFailure(file, call.node)) return undefined;
  const { value, maker } = origin;
  return {
    at: fromName(call),
    messageId: "unmodifiable",
    data: { maker, method: call.name },
    rewrites: [copying(file, subject, value)],
  };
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
    typeOf(file, list)?.name === "java.util.List" || isInferredType(file, variable?.statement?.field("type"));
  if (!variable || variable.kind === "shared" || !isAssignable) return undefined;
  const { name, edits } = importType(file, "java.util.ArrayList");
  return {
    label: "Copy it into an `ArrayList`.",
    edits: [...edits, insertAt(value.range[0], `new ${name}<>(`), insertAt(value.range[1], ")")],
    caveats: [suggestOnly("It then no longer throws.")],
  };
}

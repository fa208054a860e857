/** A reorder of a list that cannot be changed. */

import { ancestorsOf, fromName, variableOf } from "../../src/analysis/tree.ts";
import { suggestOnly } from "../../src/analysis/verdict.ts";
import type { JavaFile } from "../../src/java/file.ts";
import { importType } from "../../src/java/imports.ts";
import type { JavaNode } from "../../src/java/node.ts";
import type { Sort } from "../../src/java/sorts.ts";
import { typeOf } from "../../src/java/types.ts";
import { unmodifiableOriginOf } from "../../src/java/unmodifiable.ts";
import { insertAt } from "../../src/rewrite/edit.ts";
import type { Rewrite } from "../../src/rewrite/rewrite.ts";
import type { Finding } from "../../src/rule/definition.ts";
import type { MessageId } from "./index.ts";

export function reorderOfUnmodifiable(file: JavaFile, { call, kind, subject }: Sort): Finding<MessageId> | undefined {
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
    typeOf(file, list)?.name === "java.util.List" || variable?.statement?.field("type")?.text === "var";
  if (!variable || variable.kind === "shared" || !isAssignable) return undefined;
  const { name, edits } = importType(file, "java.util.ArrayList");
  return {
    label: "Copy it into an `ArrayList`.",
    edits: [...edits, insertAt(value.range[0], `new ${name}<>(`), insertAt(value.range[1], ")")],
    caveats: [suggestOnly("It then no longer throws.")],
  };
}

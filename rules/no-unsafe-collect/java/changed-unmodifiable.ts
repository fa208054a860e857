import { constantSignOf } from "#analysis/comparators";
import { factsAt } from "#analysis/flow";
import { ancestorsOf, fromName, originOf, variableOf } from "#analysis/syntax";
import { says } from "#analysis/vocabulary";
import { type Unmodifiable, unmodifiableOriginOf } from "#java/idioms";
import { isInferredType, type JavaCall, type JavaFile, type JavaNode } from "#java/syntax";
import { isStaticCall, typeOf } from "#java/types";
import { className } from "#java/write";
import { insertAt, replace, type Rewrite, write } from "#rewrite";
import type { Finding } from "#rule";
import { MAY_MAKE_UNMODIFIABLE } from "../wakers.ts";

const COPIES = { List: "ArrayList", Set: "LinkedHashSet", Map: "LinkedHashMap" };

/** The calls that change a collection, in a file that may have an unmodifiable one. */
export function changesOf(file: JavaFile): { call: JavaCall; subject: JavaNode }[] {
  if (!MAY_MAKE_UNMODIFIABLE.test(file.text)) return [];
  return file.calls(...file.library.namesOf("mutates", "mutates-argument")).flatMap((call) => {
    const { name, receiver, args } = call;
    // A constant comparator is for `no-sort-to-reverse`.
    const comparator = name === "sort" && args.length > 0 ? file.callbackOf(args.at(-1)!) : undefined;
    if (comparator && constantSignOf(file, comparator) !== undefined) return [];
    const cursor =
      name === "remove" && receiver && args.length === 0 ? file.callOf(originOf(file, receiver)) : undefined;
    const isStatic = isStaticCall(file, call, "java.util.Collections");
    // Guava's `list.reverse()` gives a view, and is not `Collections.reverse(list)`.
    if (!isStatic && name === "reverse") return [];
    const holder = isStatic ? args[0] : /^(?:listI|i)terator$/.test(cursor?.name ?? "") ? cursor?.receiver : receiver;
    const view = holder && file.callOf(holder);
    const subject = view && file.library.is(view, "view") ? view.receiver : holder;
    return subject ? [{ call, subject }] : [];
  });
}

/** `names = stream.toList(); names.add(name);` */
export function changedUnmodifiable(
  file: JavaFile,
  call: JavaCall,
  subject: JavaNode,
): Finding<"unmodifiable"> | undefined {
  const origin = unmodifiableOriginOf(file, subject);
  if (!origin || !isRefused(file, call, origin) || expectsFailure(file, call.node) || isRuledOut(file, call, subject))
    return undefined;
  const copy = COPIES[origin.shape];
  return {
    at: fromName(call),
    messageId: "unmodifiable",
    data: { copy, maker: origin.maker, method: call.name },
    rewrites: [copying(file, subject, origin, copy)],
  };
}

function isRefused({ library }: JavaFile, call: JavaCall, { refuses }: Unmodifiable): boolean {
  const adds = library.is(call, "adds") || call.name === "addAll";
  return refuses === "all" || adds || (refuses === "resizing" && library.is(call, "removes"));
}

/** A test that the collection is unmodifiable, or code that is ready for that. */
function expectsFailure(file: JavaFile, change: JavaNode): boolean {
  return [...ancestorsOf(file, change)].some(({ type, text, parent }) =>
    type === "lambda_expression"
      ? says(file.callOf(parent?.parent ?? change)?.name, "expects-failure") ||
        /Throw|Exception/.test(file.callOf(parent?.parent ?? change)?.name ?? "")
      : /^(?:method|constructor)_declaration$/.test(type) &&
        /UnsupportedOperation|\bfail\(|expected(?:Exceptions)? ?=/.test(text),
  );
}

/** `if (names instanceof ArrayList)` */
function isRuledOut(file: JavaFile, { node }: JavaCall, subject: JavaNode): boolean {
  return factsAt(file, node).some(
    ({ test }) => test.type === "instanceof_expression" && test.text.startsWith(subject.text),
  );
}

/** Copies the collection wherever a variable that may hold the copy gets it. */
function copying(
  file: JavaFile,
  subject: JavaNode,
  { values, shape }: Unmodifiable,
  copy: string,
): Rewrite | undefined {
  const variable = variableOf(file, subject);
  const type = typeOf(file, subject)?.name;
  const isInferred = isInferredType(file, variable?.statement?.field("type")) && variable?.writes.length === 0;
  const isAssignable = isInferred || type === `java.util.${shape}` || type === "java.util.Collection";
  // The caller would not see a change of the copy.
  if (variable?.kind === "parameter" && variable.writes.length === 0) return undefined;
  // A constant is unmodifiable on purpose.
  if (
    !variable ||
    !isAssignable ||
    (variable.kind === "shared" && /\bstatic\b/.test(variable.statement?.childOfType("modifiers")?.text ?? ""))
  )
    return undefined;
  const name = className(file, `java.util.${copy}`);
  const edits = values.flatMap((value) =>
    /^[\w.]*(?:\bof|\bempty\w+)\(\)$/.test(value.text) && !isInferred
      ? [replace(value, write`new ${name}<>()`)]
      : [insertAt(value.range[0], write`new ${name}<>(`), insertAt(value.range[1], ")")],
  );
  return { label: `Copy it into a new \`${copy}\`.`, edits, caveats: [] };
}

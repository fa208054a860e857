/** `Iterable<T> all = stream::iterator`, which can be walked only as often as its stream. */

import { callOn, contains, span, userOf } from "#analysis/syntax";
import { isSpentByUse } from "#java/idioms";
import { type JavaFile, type JavaNode, type JavaVariable, variableOf } from "#java/syntax";
import { methodReferenceOf, streamKindOf } from "#java/types";
import { className, printerOf } from "#java/write";
import { call, replace, type Rewrite, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { reuseOf, type Use } from "../reuse.ts";
import { isCalledForEach } from "./stream-uses.ts";

export function* rewalkedIterables(file: JavaFile): Generator<Finding<MessageId>> {
  for (const { node, stream } of adaptersOf(file)) {
    const holder = file.variableInitializedBy(node) as JavaVariable | undefined;
    if (!holder || holder.writes.length > 0 || !isSpentByUse(file, stream)) continue;
    const uses = holder.reads.flatMap((read) => walkAt(file, read) ?? []);
    const reuse = reuseOf(file, holder, uses, (lambda) => isCalledForEach(file, lambda));
    if (!reuse) continue;
    const rewrites = [collecting(file, holder, node, stream)];
    yield { at: reuse.second.at, messageId: "iterable", data: { name: holder.name }, rewrites, skipsTests: true };
  }
}

/** A reference works out its receiver once. A lambda does so each time, so only one over a variable shares a stream. */
function* adaptersOf(file: JavaFile): Generator<{ node: JavaNode; stream: JavaNode }> {
  for (const node of file.methodReferences("iterator")) {
    const reference = methodReferenceOf(file, node);
    if (reference?.kind === "bound") yield { node, stream: reference.receiver };
  }
  for (const { node, receiver } of file.calls("iterator")) {
    const lambda = node.parent?.type === "lambda_expression" ? node.parent : undefined;
    const variable = lambda && receiver && variableOf(file, receiver);
    if (variable && variable.writes.length === 0 && !contains(lambda, variable.declarator))
      yield { node: lambda, stream: receiver };
  }
}

function walkAt(file: JavaFile, read: JavaNode): Use<JavaNode> | undefined {
  if (userOf(file, read)?.type === "enhanced_for_statement") return { read, node: read, at: read, spends: true };
  const walk = callOn(file, read);
  if (!walk || !/^(?:forEach|iterator|spliterator)$/.test(walk.name)) return undefined;
  return { read, node: walk.node, at: span(read, { range: walk.nameRange }), spends: true };
}

function collecting(
  file: JavaFile,
  { declaration }: JavaVariable,
  adapter: JavaNode,
  stream: JavaNode,
): Rewrite | undefined {
  const isIterable = /^Iterable\b/.test(declaration.field("type")?.text ?? "");
  if (!isIterable || streamKindOf(file, stream)?.kind !== "object") return undefined;
  const source = printerOf(file).code(stream);
  const list = file.mayCall("java.util.stream.Stream", "toList")
    ? call(source, "toList")
    : call(source, "collect", call(className(file, "java.util.stream.Collectors"), "toList"));
  return {
    label: "Collect the elements once.",
    edits: [replace(adapter, list)],
    caveats: [suggestOnly("Each walk then sees every element.")],
  };
}

import { precedes, variableOf } from "#analysis/syntax";
import { isStatementExpression, type JavaCall, type JavaFile } from "#java/syntax";
import { isSubtype, streamKindOf, typeOf } from "#java/types";
import { quote } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { isUnused } from "./unused.ts";

export const COPYING_METHODS =
  "concat reversed thenComparing thenComparingInt thenComparingLong thenComparingDouble".split(" ");

/** `Stream.concat(a, b);`, `list.reversed();` and `comparator.thenComparing(f);` */
export function droppedCopy(file: JavaFile, call: JavaCall): Finding<MessageId> | undefined {
  const { node, name: method, receiver, args } = call;
  const source = method === "concat" ? args[0] : receiver;
  if (!source || !isStatementExpression(node) || !isUnused(file, node)) return undefined;
  const at = { range: call.nameRange };
  if (method === "concat") {
    // A later use of either stream throws, which is for no-stream-reuse to say.
    const isUsedAgain = args.some((arg) => variableOf(file, arg)?.reads.some((read) => precedes(node, read)));
    return streamKindOf(file, node)?.proven && !isUsedAgain
      ? { at, messageId: "neverRuns", data: { method } }
      : undefined;
  }
  const isKnown = ["java.util.Comparator", "java.util.List"].some((name) =>
    isSubtype(file, typeOf(file, source), name),
  );
  return isKnown
    ? { at, messageId: "dropped", data: { method, source: quote(source.text) }, skipsTests: true }
    : undefined;
}

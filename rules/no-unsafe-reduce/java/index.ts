import { isNullish, outcomesOf } from "#analysis/flow";
import { fromName } from "#analysis/syntax";
import { isCollectorCall, streamEndingAt } from "#java/idioms";
import { importType, type JavaCall, type JavaFile } from "#java/syntax";
import { isStaticCall, streamKindOf } from "#java/types";
import { insertAt, replace, suggestOnly } from "#rewrite";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { faultyCombiner } from "./combiners.ts";
import { parallelFault } from "./parallel.ts";

type Found = Finding<MessageId>;

export function* java(file: JavaFile): Generator<Found> {
  for (const call of file.calls("reduce", "collect")) {
    const found = faultOfTerminal(file, call);
    if (found) yield found;
  }
  if (!file.hasWord("Collector")) return;
  for (const call of file.calls("of")) {
    const isCollector = call.args.length >= 3 && isStaticCall(file, call, "java.util.stream.Collector");
    const found = isCollector ? faultyCombiner(file, call) : undefined;
    if (found) yield found;
  }
}

function faultOfTerminal(file: JavaFile, call: JavaCall): Found | undefined {
  const { name, args, node } = call;
  const [first] = args;
  const isPlainCollect = name === "collect" && args.length !== 3;
  if (!first || (isPlainCollect && !isCollectorCall(file, first, "reducing"))) return undefined;
  const stream = streamEndingAt(file, node);
  if (!stream) return undefined;
  if (isPlainCollect) return stream.isParallel ? parallelFault(file, file.callOf(first)!, node) : undefined;
  if (args.length === 1) return nullResult(file, call);
  const isKeptSequential = !stream.isParallel && stream.steps.some((step) => step.name === "sequential");
  return (
    (args.length === 3 && !isKeptSequential ? faultyCombiner(file, call) : undefined) ??
    (stream.isParallel && name === "reduce" ? parallelFault(file, call, node) : undefined)
  );
}

function nullResult(file: JavaFile, call: JavaCall): Found | undefined {
  const {
    args: [argument],
    receiver,
    nameRange,
    node,
  } = call;
  const reducer = argument && file.callbackOf(argument);
  if (!reducer || !receiver || streamKindOf(file, receiver)?.kind !== "object") return undefined;
  if (!outcomesOf(file, reducer).some((outcome) => isNullish(file, outcome))) return undefined;
  const { name, edits } = importType(file, "java.util.stream.Collectors");
  const rewrite = {
    label: "Use `Collectors.reducing()`.",
    edits: [...edits, replace({ range: nameRange }, `collect(${name}.reducing`), insertAt(node.range[1], ")")],
    caveats: [suggestOnly("A null result then gives an empty `Optional`.")],
  };
  return { at: fromName(call), messageId: "nullResult", rewrites: [rewrite] };
}

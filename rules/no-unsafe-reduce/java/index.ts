import { callGiven } from "#analysis/syntax";
import { isCollectorCall, streamEndingAt } from "#java/idioms";
import type { JavaCall, JavaFile, JavaNode } from "#java/syntax";
import { isStaticCall } from "#java/types";
import type { Finding } from "#rule";
import type { MessageId } from "../messages.ts";
import { tinySeeds } from "../tiny-seed.ts";
import { faultyCombiner } from "./faulty-combiner.ts";
import { nonAssociativeReducer } from "./non-associative-reducer.ts";
import { nonIdentitySeed } from "./non-identity-seed.ts";
import { nullResult } from "./null-result.ts";
import { sharedSeed } from "./shared-seed.ts";

export function* java(file: JavaFile): Generator<Finding<MessageId>> {
  for (const call of file.calls("reduce", "collect")) {
    const found = faultOfTerminal(file, call);
    if (found) yield found;
  }
  for (const word of file.nodesOfWord("MIN_VALUE")) {
    const { parent } = word;
    const owner = /^(Double|Float)\.MIN_VALUE$/.exec(parent?.text ?? "")?.[1];
    if (parent && owner) yield* tinySeeds(file, parent, `${owner}.NEGATIVE_INFINITY`);
  }
  if (!file.hasWord("Collector")) return;
  for (const call of file.calls("of")) {
    const isCollector = call.args.length >= 3 && isStaticCall(file, call, "java.util.stream.Collector");
    const found = isCollector ? faultyCombiner(file, call) : undefined;
    if (found) yield { ...found, isPedantic: !collectsInParallel(file, call.node) };
  }
}

function collectsInParallel(file: JavaFile, collector: JavaNode): boolean {
  return (file.variableInitializedBy(collector)?.reads ?? [collector]).some((use) => {
    const terminal = callGiven(file, use);
    return !!terminal && !!streamEndingAt(file, terminal.node)?.isParallel;
  });
}

function faultOfTerminal(file: JavaFile, call: JavaCall): Finding<MessageId> | undefined {
  const { name, args, node } = call;
  const [first] = args;
  const isPlainCollect = name === "collect" && args.length !== 3;
  if (!first || (isPlainCollect && !isCollectorCall(file, first, "reducing"))) return undefined;
  const stream = streamEndingAt(file, node);
  if (!stream) return undefined;
  if (isPlainCollect) return stream.isParallel ? parallelFault(file, file.callOf(first)!, node) : undefined;
  if (args.length === 1) return nullResult(file, call);
  const isKeptSequential = !stream.isParallel && stream.steps.some((step) => step.name === "sequential");
  const faulty = args.length === 3 && !isKeptSequential ? faultyCombiner(file, call) : undefined;
  if (faulty) return { ...faulty, isPedantic: !stream.isParallel, skipsTests: !stream.isParallel };
  return stream.isParallel && name === "reduce" ? parallelFault(file, call, node) : undefined;
}

/** `fold` is `reduce` or `Collectors.reducing`, and `terminal` the call that runs it. */
function parallelFault(file: JavaFile, fold: JavaCall, terminal: JavaNode): Finding<MessageId> | undefined {
  const [seed, step] = fold.args;
  const combiner = fold.args.at(-1);
  if (!seed || !step || !combiner) return undefined;
  return (
    (fold.name === "reduce" ? sharedSeed(file, seed, step) : undefined) ??
    nonAssociativeReducer(file, combiner) ??
    nonIdentitySeed(file, seed, combiner, terminal)
  );
}

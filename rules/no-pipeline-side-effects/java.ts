import type { JavaFile } from "../../src/java/file.ts";
import { streamEndingAt } from "../../src/java/streams.ts";
import type { Context, Finding } from "../../src/rule/definition.ts";
import type { MessageId, Options } from "./index.ts";
import { droppedResults, isDropped } from "./java-dropped.ts";
import { unorderedGenerators } from "./java-generate.ts";
import { race } from "./java-parallel.ts";
import { changedSource, changedWhileWalked } from "./java-source.ts";
import { changedElements, skippedEffect } from "./java-stages.ts";

const TERMINALS = `forEach forEachOrdered collect toList toArray count sum average min max reduce findFirst findAny
  anyMatch allMatch noneMatch`.split(/\s+/);

export function* java(file: JavaFile, { options }: Context<Options>): Generator<Finding<MessageId>> {
  for (const walk of file.calls("forEach", "removeIf", "replaceAll")) {
    const finding = changedWhileWalked(file, walk);
    if (finding) yield finding;
  }
  yield* droppedResults(file);
  yield* unorderedGenerators(file);
  if (!/[sS]tream\b/.test(file.text)) return;
  for (const terminal of file.calls(...TERMINALS)) {
    const stream = streamEndingAt(file, terminal.node);
    if (stream?.steps.at(-1)?.node !== terminal.node || isDropped(file, stream)) continue;
    const finding =
      changedSource(file, stream) ??
      race(file, stream) ??
      skippedEffect(file, stream) ??
      (options.checkElementMutation && changedElements(file, stream));
    if (finding) yield finding;
  }
}
